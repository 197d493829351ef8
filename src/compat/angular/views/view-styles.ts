import { withoutColor } from '../../../services/icons.js';
import type { App } from '../app.js';
import { fileUrl } from '../legacy-plugin.js';
import { backofficeStyles } from '../styles/index.js';

/** The style sheets and icons that every view of a plugin shares. */
export class ViewStyles {
  readonly #app: App;
  readonly #urls: Set<string>;
  readonly #glyphs = new CSSStyleSheet();
  readonly #drawn = new Set<string>();
  readonly #icons = new Map<string, Promise<string | undefined>>();

  constructor(app: App) {
    const { plugin } = (this.#app = app);
    this.#urls = new Set(plugin.styles.map((path) => `${fileUrl(plugin, path)}?v=${plugin.version}`));
  }

  async addTo(view: ShadowRoot): Promise<void> {
    view.adoptedStyleSheets = [backofficeStyles(), this.#glyphs];
    await Promise.all([...this.#urls].map((url) => this.#link(view, url)));
  }

  /** Adds a sheet to the open views and to later ones. */
  async load(url: string): Promise<void> {
    if (this.#urls.has(url)) return;
    this.#urls.add(url);
    await Promise.all(this.#app.views.map((view) => this.#link(view, url)));
  }

  /** An icon's markup, from the plugin's own files or else from Umbraco. */
  svg(icon: string): Promise<string | undefined> {
    const name = withoutColor(icon);
    const { plugin, services } = this.#app;
    if (!this.#icons.has(name)) {
      const svg = Object.hasOwn(plugin.icons, name)
        ? services.http.get<string>(fileUrl(plugin, plugin.icons[name]!), { responseType: 'text' })
        : services.icons.svg(name);
      this.#icons.set(
        name,
        svg.catch(() => undefined),
      );
    }
    return this.#icons.get(name)!;
  }

  /** Umbraco 14+ has no icon font, so each `icon-*` class gets a rule that masks its glyph with the SVG. */
  drawGlyphs({ classList }: Element): void {
    for (const name of classList) {
      if (!/^icon-[\w-]+$/.test(name) || this.#drawn.has(name)) continue;
      this.#drawn.add(name);
      void this.svg(name).then((svg) => svg && this.#glyphs.insertRule(glyphRule(name, svg)));
    }
  }

  #link(view: ShadowRoot, href: string): Promise<void> {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    view.append(link);
    return new Promise((resolve) => {
      link.onload = () => resolve(retargetPageRules(link));
      link.onerror = () =>
        resolve(this.#app.report(new Error(`The style sheet ${href} could not be loaded.`), link));
    });
  }
}

function glyphRule(name: string, svg: string): string {
  const image = svg.includes('xmlns=') ? svg : svg.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `@layer backoffice { .${name}:not(.umb-icon, .umb-icon__inner)::before {
    content: ""; display: inline-block; width: 1em; height: 1em; vertical-align: -0.14em; background: currentColor;
    mask: url("data:image/svg+xml,${encodeURIComponent(image)}") center / contain no-repeat } }`;
}

/** `:root` matches nothing in a shadow root, and fonts count only in the document. */
function retargetPageRules({ sheet, href }: HTMLLinkElement): void {
  if (!sheet || new URL(href).origin !== location.origin) return;
  for (const rule of sheet.cssRules) {
    if (rule instanceof CSSStyleRule && rule.selectorText === ':root') rule.selectorText = ':host';
    if (rule instanceof CSSFontFaceRule) addFont(rule, href);
  }
}

const fonts = new Set<string>();

function addFont({ cssText }: CSSFontFaceRule, base: string): void {
  const textContent = cssText.replace(
    /url\("(.*?)"\)/g,
    (_, url: string) => `url("${new URL(url, base).href}")`,
  );
  if (fonts.has(textContent)) return;
  fonts.add(textContent);
  document.head.append(Object.assign(document.createElement('style'), { textContent }));
}
