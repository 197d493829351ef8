import { type Context, createContext } from '@lit/context';

/** Umbraco's icons. `<uui-icon name="icon-home">` finds them by itself. */
export interface Icons {
  /** An icon's SVG markup, or `undefined` for an unknown name. A colour after the name is ignored. */
  svg(name: string): Promise<string | undefined>;
}

export const iconsContext: Context<string, Icons> = createContext('umbraco-lit-bridge/icons');

/** Umbraco stores an icon with its colour, as in `icon-home color-red`. */
export const withoutColor = (icon: string): string => icon.trim().split(/\s+/)[0]!;
