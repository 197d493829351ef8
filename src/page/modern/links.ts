/** Offers an old route to the plugins that have routed views. Copies of this library agree on its name and detail. */
export const OLD_ROUTE_EVENT = 'ulb-old-route';

/** The detail of that event. The plugin that has the route's tree opens it, and cancels the event. */
export interface OfferedRoute {
  /** Encoded, as in a link. */
  readonly route: string;
  /** Whether it takes the place of the page on show in the browser's history. */
  readonly isReplacing?: boolean;
}

/** Asks whichever plugin has a route's tree to open it, and says whether one has. */
export const offerRoute = (detail: OfferedRoute): boolean =>
  !dispatchEvent(new CustomEvent(OLD_ROUTE_EVENT, { detail, cancelable: true }));

/** A plugin's part in `keepLinksFromRouter`. */
export interface LinkOwner {
  /** Whether a link is in one of the plugin's views or popups. */
  owns(link: Element): boolean;
  /** Opens a route of Umbraco 8-13, such as `/content/content/edit/1234`. */
  openRoute(route: string): void;
  /** Fetches what a link leads to if that needs the token, and says whether it does. */
  download(link: HTMLAnchorElement): boolean;
}

/**
 * Makes old code's links behave as they did on 8-13. Umbraco's router takes every click on a link to the same server,
 * even a download or a click that was cancelled (router-slot/util/anchor.ts).
 */
export function keepLinksFromRouter(owner: LinkOwner): void {
  function onClick(event: MouseEvent): void {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link || !owner.owns(link)) return;
    link.dataset['routerSlot'] = 'disabled';
    afterListeners(event, () => {
      if (event.defaultPrevented) return;
      if (owner.download(link)) event.preventDefault();
      else followOldAddress(event, link, owner);
    });
  }
  document.addEventListener('click', onClick, { capture: true });
}

/** On 8-13, `#…` and an empty address meant the page itself. Here they would load the backoffice again. */
function followOldAddress(event: Event, link: HTMLAnchorElement, owner: LinkOwner): void {
  const { origin, pathname, hash } = link;
  const backoffice = new URL('.', document.baseURI);
  const isBackoffice = origin === backoffice.origin && pathname.replace(/\/?$/, '/') === backoffice.pathname;
  if (!isBackoffice && !/^(#|$)/.test(link.getAttribute('href') ?? '')) return;
  event.preventDefault();
  if (hash.includes('/')) owner.openRoute(hash.slice(1));
  else if (hash) document.getElementById(hash.slice(1))?.scrollIntoView();
}

/** Runs after the last listener that an event reaches, wherever it is stopped, and before the browser acts on it. */
function afterListeners(event: Event, act: () => void): void {
  const waiting = new AbortController();
  function actIfLast(passing: Event): void {
    const isLast = event.cancelBubble || !event.bubbles || event.currentTarget === window;
    if (passing === event && isLast) act();
  }
  for (const target of event.composedPath()) {
    target.addEventListener(event.type, actIfLast, { signal: waiting.signal });
  }
  setTimeout(() => waiting.abort());
}
