import type { Navigation } from '../../../services/navigation.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';
import { toKey } from '../../../services/identifiers/keys.js';
import { WritableObserved } from '../../../services/observed.js';
import { toClassicSection, unknownSection } from '../../../services/identifiers/sections.js';
import { NON_ROUTING_KEYS } from '../../../services/identifiers/tree-routes.js';
import { createGuard, type Intercept } from '../../../services/dialog-parts/unsaved-changes.js';
import type { Presence } from '../../../services/presence.js';
import { type Injector, umbracoService } from '../umbraco.js';

const TAB_PREFIX = 'tab=';

/** One root's navigation, by way of `$location`. */
export function createNavigation(
  injector: Injector,
  services: Pick<BackofficeServices, 'dialogs' | 'localization'>,
  presence: Presence,
): Navigation {
  const $location = injector.get('$location');
  const $rootScope = injector.get('$rootScope');
  const tabInUrl = (): string | undefined =>
    $location.hash().startsWith(TAB_PREFIX) ? $location.hash().slice(TAB_PREFIX.length) : undefined;
  const tab = new WritableObserved(tabInUrl());
  presence.whilePresent((signal) => {
    const stop = $rootScope.$on('$locationChangeSuccess', () => tab.set(tabInUrl()));
    signal.addEventListener('abort', () => stop());
  });

  function go(path: string): void {
    const { mculture } = $location.search() as { mculture?: string };
    $location.url(path).search('mculture', mculture ?? null);
    $rootScope.$evalAsync();
  }

  async function openEditor(section: string, type: 'Document' | 'Media', key: string): Promise<void> {
    const { id } = await umbracoService(injector, 'entityResource')
      .getById(toKey(key), type)
      .catch((cause: unknown) =>
        Promise.reject(new Error(`${type} ${key} cannot be opened. It may have been deleted.`, { cause })),
      );
    go(`/${section}/${section}/edit/${id}`);
  }

  return {
    tab,
    openDocument: (key) => openEditor('content', 'Document', key),
    openMedia: (key) => openEditor('media', 'Media', key),
    async openSection(alias) {
      const section = toClassicSection(alias);
      const { allowedSections } = await umbracoService(injector, 'userService').getCurrentUser();
      if (!allowedSections.includes(section)) throw unknownSection(alias);
      go(`/${section}`);
    },
    setTab(alias) {
      $location.hash(TAB_PREFIX + alias);
      tab.set(alias);
      $rootScope.$evalAsync();
    },
    guard: createGuard(services, presence, (intercept, signal) =>
      interceptDepartures(injector, intercept, signal),
    ),
  };
}

function interceptDepartures(injector: Injector, intercept: Intercept, signal: AbortSignal): void {
  const $rootScope = injector.get('$rootScope');
  const stop = $rootScope.$on('$locationChangeStart', (event, next: string, current: string) => {
    if (routeOf(next) === routeOf(current)) return;
    const retry = (): void => $rootScope.$evalAsync(() => injector.get('$location').url(addressOf(next)));
    if (intercept(retry)) event.preventDefault();
  });
  signal.addEventListener('abort', () => stop());

  // A click on another dashboard's tab destroys this dashboard before the location changes, so the click is stopped.
  const onClick = (event: Event): void => {
    const target = event.target as HTMLElement;
    if (!target.closest?.('.umb-dashboard__header .umb-tab:not(.umb-tab--active, .umb-tab--expand)')) return;
    if (!intercept(() => target.click())) return;
    event.stopPropagation();
    event.preventDefault();
  };
  document.addEventListener('click', onClick, { capture: true, signal });
}

/** AngularJS's own part of a URL, which follows the first `#`. */
const addressOf = (url: string): string => url.slice(url.indexOf('#') + 1);

/** What is left of a URL without the parts that can change while the view stays. */
function routeOf(url: string): string {
  const { pathname, searchParams } = new URL(addressOf(url), location.origin);
  NON_ROUTING_KEYS.forEach((key) => searchParams.delete(key));
  searchParams.sort();
  return `${pathname}?${searchParams}`;
}
