// On 8-13 the route was the hash of the backoffice's address. Links, scripts and bookmarks still name it so.
import type { WillChangeState } from '../../../hosts/modern/services/departures.js';
import { OLD_ROUTE_EVENT, type OfferedRoute } from '../../../page/modern/links.js';
import { type OldRoute, readOldUrl } from '../../../services/identifiers/tree-routes.js';
import { addressOf, hasSection } from './addresses.js';
import { browserNavigation, listFirstAddresses, type NavigateEvent } from './browser-navigation.js';

/** Opens the old routes of some trees, wherever in the backoffice they are asked for. */
export function openOldAddresses(isOwnTree: (tree: string) => boolean): void {
  const isOwn = ({ tree }: OldRoute): boolean => !!tree && isOwnTree(tree);

  /** A view that has moved to Lit may also link to a section. */
  function routeIn(address: string | URL | null | undefined): OldRoute | undefined {
    const route = address ? readHash(new URL(address, document.baseURI)) : undefined;
    return route && (isOwn(route) || (!route.tree && hasSection(route))) ? route : undefined;
  }

  function take(event: Event, route: OldRoute | undefined, isReplacing: boolean | undefined): void {
    if (!route || event.defaultPrevented) return;
    event.preventDefault();
    open(route, isReplacing);
  }

  addEventListener(OLD_ROUTE_EVENT, (event) => {
    const { route: url, isReplacing } = (event as CustomEvent<OfferedRoute>).detail;
    const route = readOldUrl(url);
    if (isOwn(route)) take(event, route, isReplacing);
  });

  // Umbraco turns a click on a link into a pushState. This comes before any guard, which should hear the new address.
  const onChange = (event: Event): void => take(event, routeIn((event as WillChangeState).detail.url), false);
  addEventListener('willchangestate', onChange, { capture: true });

  // A script has set `location.href` or `location.hash`.
  browserNavigation?.addEventListener('navigate', (event) => {
    const { destination, navigationType: type } = event as NavigateEvent;
    if (event.cancelable && (type === 'push' || type === 'replace'))
      take(event, routeIn(destination.url), type === 'replace');
  });
  // Without that API, `href` loads the page again, which makes it a bookmark.
  addEventListener('hashchange', (event) => {
    const route = routeIn(location.href);
    if (!route) return;
    History.prototype.replaceState.call(history, null, '', event.oldURL);
    open(route, true);
  });

  const bookmark = listFirstAddresses().map(routeIn).find(Boolean);
  if (bookmark) afterFirstRedirect(() => openBookmark(bookmark));
}

function open(route: OldRoute, isReplacing: boolean | undefined): void {
  history[isReplacing ? 'replaceState' : 'pushState'](null, '', addressOf(route));
}

const SECTION_TAB = /\/section\/[^/]+\/(dashboard|view)\//;

/** The section that Umbraco had opened may still be on its way to its first tab, which would replace the bookmark. */
function openBookmark(route: OldRoute): void {
  open(route, true);
  const { pathname } = location;
  const untilInput = new AbortController();
  const options = { capture: true, signal: untilInput.signal };
  function refuseTab(event: Event): void {
    const url = new URL((event as WillChangeState).detail.url ?? location.href, document.baseURI);
    if (location.pathname !== pathname) untilInput.abort();
    else if (SECTION_TAB.test(url.pathname)) event.preventDefault();
  }
  addEventListener('willchangestate', refuseTab, options);
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => untilInput.abort(), options);
}

const isBackoffice = (pathname: string): boolean =>
  pathname.replace(/\/?$/, '/').toLowerCase() === new URL('.', document.baseURI).pathname.toLowerCase();

function readHash({ origin, pathname, hash }: URL): OldRoute | undefined {
  const isHere = origin === location.origin && (isBackoffice(pathname) || pathname === location.pathname);
  return isHere && /^#!?(\/|[^=?/]+\/)/.test(hash) ? readOldUrl(hash) : undefined;
}

/** Umbraco sends its bare address to the user's first section after a while, wherever the user has gone meanwhile. */
function afterFirstRedirect(act: () => void): void {
  if (!isBackoffice(location.pathname)) return act();
  addEventListener('changestate', () => queueMicrotask(() => afterFirstRedirect(act)), { once: true });
}
