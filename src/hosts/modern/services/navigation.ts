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

/**
 * One root's navigation. Umbraco's router wraps the methods of `history`, which then dispatch `willchangestate`
 * and `changestate` on the window (router-slot/util/history.ts).
 */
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
    guard: createGuard(services, presence, interceptDepartures),
  };
}

/** Adds a history entry with the browser's own method, which the router does not hear. */
const pushUnnoticed = (url: string): void =>
  History.prototype.pushState.call(history, history.state, '', url);

function interceptDepartures(intercept: Intercept, signal: AbortSignal): void {
  let here = location.pathname;
  const rememberPath = (): void => {
    here = location.pathname;
  };
  addEventListener('changestate', rememberPath, { signal });

  const onChange = (event: Event): void => {
    const { url, eventName } = (event as CustomEvent<{ url: string | URL | null; eventName?: string }>)
      .detail;
    // history.back() has no URL yet, and is announced again once it has one.
    if (!url || event.defaultPrevented) return;
    const { pathname, href } = new URL(url, document.baseURI);
    const isModalRoute = pathname.startsWith(`${here}/modal/`) || here.startsWith(`${pathname}/modal/`);
    if (pathname === here || isModalRoute) return;
    // After Back or Forward the address has already changed, so stopping the departure means restoring it.
    const hasMoved = eventName === 'popstate';
    const retry = (): void => (hasMoved ? history.back() : go(href));
    if (!intercept(retry)) return;
    event.preventDefault();
    if (hasMoved) pushUnnoticed(here);
  };
  addEventListener('willchangestate', onChange, { signal });
}
