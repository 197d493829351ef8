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

/** What 13's icons.css gives a block in a shadow root. A rule outside a layer wins over these. */
const IN_SHADOW_ROOTS = /* css */ `@layer {
  .umb-icon { display: inline-block; flex: none; width: 1em; height: 1em }
  .umb-icon__inner, .umb-icon svg { display: block; width: 100%; height: 100% }
  .umb-icon svg:not([fill]) { fill: currentColor }
}`;

/** The icons that every view of a plugin shares. */
export class ViewIcons {
  /** The rules for icons, for a view that the document's styles do not reach. */
  readonly sheetForShadowRoots: CSSStyleSheet = new CSSStyleSheet();
  readonly #sources: IconSources;
  readonly #svgs = new Map<string, Promise<string | undefined>>();
  readonly #drawn = new Set<string>();

  constructor(sources: IconSources) {
    this.#sources = sources;
    this.sheetForShadowRoots.replaceSync(IN_SHADOW_ROOTS);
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
    if (!svg) return;
    const rule = glyphRule(name, svg);
    addConfinedRules(rule, rootsOf(this.#sources.plugin.folder));
    this.sheetForShadowRoots.insertRule(`@layer { ${rule} }`);
  }
}

function glyphRule(name: string, svg: string): string {
  const image = svg.includes('xmlns=') ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `.${name}:not(.umb-icon, .umb-icon__inner)::before {
    content: ""; display: inline-block; width: 1em; height: 1em; vertical-align: -0.14em; background: currentColor;
    mask: url("data:image/svg+xml,${encodeURIComponent(image)}") center / contain no-repeat }`;
}
