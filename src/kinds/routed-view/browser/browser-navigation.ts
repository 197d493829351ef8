/** An entry of the tab's history. */
interface Entry {
  readonly url: string | null;
  readonly index: number;
}

interface BrowserNavigation extends EventTarget {
  readonly activation?: { readonly from: Entry | null } | null;
  readonly currentEntry: Entry | null;
  entries(): Entry[];
}

/** Tells of an address before the page goes to it. */
export interface NavigateEvent extends Event {
  readonly destination: { readonly url: string };
  readonly navigationType: 'push' | 'replace' | 'reload' | 'traverse';
}

/** The browser's Navigation API, if it has that. */
export const browserNavigation: BrowserNavigation | undefined = (
  globalThis as { navigation?: BrowserNavigation }
).navigation;

/** The addresses at which the user may have come in. Umbraco may redirect them before any plugin has loaded. */
export function listFirstAddresses(): (string | null | undefined)[] {
  const loaded = performance.getEntriesByType('navigation')[0]?.name;
  if (!browserNavigation || !loaded?.includes('/oauth_complete')) return [location.href, loaded];
  // The user has signed in on the way. Its form, if there was one, is the only page in between.
  const before = browserNavigation.entries().slice(0, browserNavigation.currentEntry?.index).slice(-2);
  return [location.href, browserNavigation.activation?.from?.url, ...before.map(({ url }) => url)];
}
