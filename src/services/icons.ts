import { type Context, createContext } from '@lit/context';

/** Umbraco's icons. Get it with {@link iconsContext}. `<uui-icon name="icon-home">` finds them by itself. */
export interface Icons {
  /**
   * Looks up an icon.
   *
   * @param name - Such as `icon-home`. A colour after the name is ignored.
   * @returns The SVG markup, or `undefined` for an unknown name.
   */
  svg(name: string): Promise<string | undefined>;
}

/** Delivers the {@link Icons} service. */
export const iconsContext: Context<string, Icons> = createContext('umbraco-lit-bridge/icons');

/** An icon's bare name. Umbraco stores an icon with its colour, as in `icon-home color-red`. */
export const withoutColor = (icon: string): string => icon.trim().split(/\s+/)[0]!;
