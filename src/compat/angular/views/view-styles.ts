import { rootsOf } from '../../../page/modern/marks.js';
import { confineElement, type StyleElement } from '../../../page/modern/style-sheets.js';
import { type AngularPlugin, fileUrl } from '../angular-plugin.js';
import type { Problems } from '../problems.js';
import { addBackofficeStyles } from '../styles/index.js';

/** A plugin's style sheets. They are in the document, and apply to its views and to popups. */
export class ViewStyles {
  readonly #plugin: AngularPlugin;
  readonly #problems: Problems;
  readonly #loads = new Map<string, Promise<void>>();
  readonly #confined = new WeakSet<StyleElement>();

  constructor(plugin: AngularPlugin, problems: Problems) {
    this.#plugin = plugin;
    this.#problems = problems;
  }

  /** Loads the classic backoffice's styles and those in the plugin's manifest. */
  async loadDeclared(): Promise<void> {
    const plugin = this.#plugin;
    addBackofficeStyles(rootsOf(plugin.folder));
    await Promise.all(plugin.styles.map((path) => this.load(`${fileUrl(plugin, path)}?v=${plugin.version}`)));
  }

  /** Loads a sheet once. */
  load(href: string): Promise<void> {
    if (!this.#loads.has(href)) {
      const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
      this.#loads.set(href, this.confine(link));
      document.head.append(link);
    }
    return this.#loads.get(href)!;
  }

  /** Keeps the rules of a `<link>` or a `<style>` from styling Umbraco. */
  async confine(element: StyleElement): Promise<void> {
    if (this.#confined.has(element)) return;
    this.#confined.add(element);
    if (await confineElement(element, rootsOf(this.#plugin.folder))) return;
    const subject = 'href' in element ? `The style sheet ${element.href}` : 'A <style> element';
    const advice = 'Check the path. A sheet on another server has to allow CORS, or ship it with the plugin.';
    this.#problems.report(
      new Error(`${subject}, or one that it imports, could not be loaded. ${advice}`),
      element,
    );
  }
}
