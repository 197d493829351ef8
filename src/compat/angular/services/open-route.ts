import { offerRoute } from '../../../page/modern/links.js';
import { toClassicSection, toModernSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { findCoreTree } from '../trees/core-trees.js';
import { UnsupportedError } from '../unsupported-error.js';

/** Opens what an old route such as `/content/content/edit/1234` stands for. It is encoded, as in a link. */
export function openRoute(app: App, route: string, isReplacing?: boolean): void {
  if (offerRoute({ route, isReplacing })) return;
  const { navigation } = app.services;
  const [section = '', tree, method, id] = route.replace(/^!?\/*|[?#].*/g, '').split('/');
  async function open(): Promise<void> {
    if (!tree) return navigation.openSection(toModernSection(toClassicSection(section)));
    const core = method === 'edit' ? findCoreTree(tree) : undefined;
    if (!core)
      throw new UnsupportedError(
        `The route ${route}`,
        "Only sections, Umbraco's items and routed views can be opened.",
      );
    const key = await app.ids.keyOf(core.entityType, decodeURIComponent(id ?? ''));
    if (core.alias === 'content') return navigation.openDocument(key);
    if (core.alias === 'media') return navigation.openMedia(key);
    const pathname = core.section === 'member' ? 'member-management' : core.section;
    history.pushState(null, '', `section/${pathname}/workspace/${core.entityType}/edit/${key}`);
  }
  open().catch((error: unknown) => app.report(error));
}
