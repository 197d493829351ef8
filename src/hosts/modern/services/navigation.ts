import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { Navigation } from '../../../services/navigation.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { WritableObserved } from '../../../services/observed.js';
import { toModernSection, unknownSection } from '../../../services/identifiers/sections.js';
import { createGuard, type Intercept } from '../../../services/dialog-parts/unsaved-changes.js';
import type { Presence } from '../../../services/presence.js';

const tabInUrl = (): string | undefined =>
  new URLSearchParams(location.hash.slice(1)).get('tab') ?? undefined;
const go = (path: string): void => history.pushState(null, '', path);

export function createNavigation(
  services: Pick<BackofficeServices, 'currentUser' | 'dialogs' | 'localization'>,
  presence: Presence,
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
      if (section?.type !== 'section' || services.currentUser.value?.sections.includes(alias) === false)
        throw unknownSection(given);
      go(`section/${section.meta?.pathname}`);
    },
    setTab(alias) {
      if (alias === tabInUrl()) return;
      // Umbraco's pushState would wake the router, which closes open modals.
      pushUnnoticed(`${location.pathname}${location.search}#${new URLSearchParams({ tab: alias })}`);
      tab.set(alias);
    },
    guard: createGuard(services, presence, interceptDepartures),
  };
}

const pushUnnoticed = (url: string): void =>
  History.prototype.pushState.call(history, history.state, '', url);

function interceptDepartures(intercept: Intercept, signal: AbortSignal): void {
  let here = location.pathname;
  addEventListener('changestate', () => (here = location.pathname), { signal });

  const onChange = (event: Event): void => {
    const { url, eventName } = (event as CustomEvent<{ url: string | URL | null; eventName?: string }>)
      .detail;
    // history.back() has no URL yet, and is announced again once it has one.
    if (!url || event.defaultPrevented) return;
    const { pathname, href } = new URL(url, document.baseURI);
    if (pathname === here || pathname.startsWith(`${here}/modal/`) || here.startsWith(`${pathname}/modal/`))
      return;
    const hasMoved = eventName === 'popstate';
    if (!intercept(() => (hasMoved ? history.back() : go(href)))) return;
    event.preventDefault();
    if (hasMoved) pushUnnoticed(here);
  };
  addEventListener('willchangestate', onChange, { signal });
}
