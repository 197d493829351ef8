import { offerRoute } from '../../../page/modern/links.js';
import { toClassicSection, toModernSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';

/** Opens what an old route such as `/content/content/edit/1234` stands for. It is encoded, as in a link. */
export function openRoute(app: App, route: string, isReplacing?: boolean): void {
  if (offerRoute({ route, isReplacing })) return;
  const { navigation } = app.services;
  const [section = '', tree, method, id] = route.replace(/^!?\/*|[?#].*/g, '').split('/');
  const keyOf = (type: string): Promise<string> => app.ids.keyOf(type, decodeURIComponent(id ?? ''));
  async function open(): Promise<void> {
    if (!tree) return navigation.openSection(toModernSection(toClassicSection(section)));
    if (tree === 'content' && method === 'edit') return navigation.openDocument(await keyOf('document'));
    if (tree === 'media' && method === 'edit') return navigation.openMedia(await keyOf('media'));
    throw new UnsupportedError(`The route ${route}`, 'Only sections, documents, media and routed views can be opened.');
  }
  open().catch((error: unknown) => app.report(error));
}
