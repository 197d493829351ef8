import { toClassicSection, toModernSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';

/** Opens what an old route such as `/content/content/edit/<key>` stands for. */
export function openRoute(app: App, route: string): void {
  const { navigation } = app.services;
  const [section = '', tree, method, id] = route.replace(/^!?\/*|[?#].*/g, '').split('/');
  const key = decodeURIComponent(id ?? '');
  async function open(): Promise<void> {
    if (!tree) return navigation.openSection(toModernSection(toClassicSection(section)));
    if (tree === 'content' && method === 'edit') return navigation.openDocument(key);
    if (tree === 'media' && method === 'edit') return navigation.openMedia(key);
    throw new UnsupportedError(`The route ${route}`, 'Only sections, documents and media can be opened.');
  }
  open().catch((error: unknown) => app.report(error));
}
