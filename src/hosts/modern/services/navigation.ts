import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { Navigation } from '../../../services/navigation.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { WritableObserved } from '../../../services/observed.js';
import { toModernSection, unknownSection } from '../../../services/identifiers/sections.js';
import { createGuard } from '../../../services/dialog-parts/unsaved-changes.js';
import type { Presence } from '../../../services/presence.js';
import { interceptDepartures, pushUnnoticed, type Stays } from './departures.js';

const tabInUrl = (): string | undefined =>
  new URLSearchParams(location.hash.slice(1)).get('tab') ?? undefined;
const go = (path: string): void => history.pushState(null, '', path);

/** One root's navigation. `stays` is for a root that does not last for exactly as long as the path does. */
export function createNavigation(
  services: Pick<BackofficeServices, 'currentUser' | 'dialogs' | 'localization'>,
  presence: Presence,
  stays?: Stays,
): Navigation {
  const tab = new WritableObserved(tabInUrl());
  const followUrl = (): void => tab.set(tabInUrl());
  presence.whilePresent((signal) => {
    followUrl();
    addEventListener('changestate', followUrl, { signal });
  });

  return {
    tab,
    openDocument: async (key) => go(`section/content/workspace/document/edit/${toKey(key)}`),
    openMedia: async (key) => go(`section/media/workspace/media/edit/${toKey(key)}`),
    async openSection(given) {
      const alias = toModernSection(given);
      const section = umbExtensionsRegistry.getByAlias(alias);
      const user = services.currentUser.value;
      const isDenied = user && !user.sections.includes(alias);
      if (section?.type !== 'section' || isDenied) throw unknownSection(given);
      go(`section/${section.meta?.pathname}`);
    },
    setTab(alias) {
      if (alias === tabInUrl()) return;
      // Umbraco's pushState would wake the router, which closes open modals (modal-manager.context.ts).
      pushUnnoticed(`${location.pathname}${location.search}#${new URLSearchParams({ tab: alias })}`);
      tab.set(alias);
    },
    guard: createGuard(services, presence, (intercept, signal) =>
      interceptDepartures(intercept, signal, stays),
    ),
  };
}
