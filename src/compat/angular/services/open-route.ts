import { toClassicSection, toModernSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';

/** Opens what an old route such as `/content/content/edit/1234` stands for. */
export function openRoute(app: App, route: string): void {
  const { navigation } = app.services;
  const [section = '', tree, method, id] = route.replace(/^!?\/*|[?#].*/g, '').split('/');
  const keyOf = (type: string): Promise<string> => app.ids.keyOf(type, decodeURIComponent(id ?? ''));
  async function open(): Promise<void> {
    if (!tree) return navigation.openSection(toModernSection(toClassicSection(section)));
    if (tree === 'content' && method === 'edit') return navigation.openDocument(await keyOf('document'));
    if (tree === 'media' && method === 'edit') return navigation.openMedia(await keyOf('media'));
    throw new UnsupportedError(`The route ${route}`, 'Only sections, documents and media can be opened.');
  }
  open().catch((error: unknown) => app.report(error));
}
