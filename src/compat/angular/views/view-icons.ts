import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';
import { withoutColor } from '../../../services/icons.js';
import { type AngularPlugin, fileUrl } from '../angular-plugin.js';

/** Where icons come from. */
export interface IconSources {
  readonly plugin: AngularPlugin;
  readonly services: Pick<BackofficeServices, 'http' | 'icons'>;
}

/** The icons that every view of a plugin shares. */
export class ViewIcons {
  readonly #sources: IconSources;
  readonly #svgs = new Map<string, Promise<string | undefined>>();
  readonly #drawn = new Set<string>();

  constructor(sources: IconSources) {
    this.#sources = sources;
  }

  /** An icon's markup, from the plugin's own files or else from Umbraco. */
  svg(icon: string): Promise<string | undefined> {
    const name = withoutColor(icon);
    const { plugin, services } = this.#sources;
    if (!this.#svgs.has(name)) {
      const svg = Object.hasOwn(plugin.icons, name)
        ? services.http.get<string>(fileUrl(plugin, plugin.icons[name]!), { responseType: 'text' })
        : services.icons.svg(name);
      this.#svgs.set(
        name,
        svg.catch(() => undefined),
      );
    }
    return this.#svgs.get(name)!;
  }

  /** Umbraco 14+ has no icon font, so each `icon-*` class gets a rule that masks its glyph with the SVG. */
  drawGlyphs({ classList }: Element): void {
    for (const name of classList) {
      if (!/^icon-[\w-]+$/.test(name) || this.#drawn.has(name)) continue;
      this.#drawn.add(name);
      void this.#draw(name);
    }
  }

  async #draw(name: string): Promise<void> {
    const svg = await this.svg(name);
    if (svg) addConfinedRules(glyphRule(name, svg), rootsOf(this.#sources.plugin.folder));
  }
}

function glyphRule(name: string, svg: string): string {
  const image = svg.includes('xmlns=') ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `.${name}:not(.umb-icon, .umb-icon__inner)::before {
    content: ""; display: inline-block; width: 1em; height: 1em; vertical-align: -0.14em; background: currentColor;
    mask: url("data:image/svg+xml,${encodeURIComponent(image)}") center / contain no-repeat }`;
}
