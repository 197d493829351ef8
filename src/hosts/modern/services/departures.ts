// Umbraco's router wraps the methods of `history`, which then dispatch `willchangestate` and `changestate` on the
// window (router-slot/util/history.ts).

/** The event with which the router announces an address. To cancel it is to stay. */
export type WillChangeState = CustomEvent<{ url: string | URL | null; eventName?: string }>;

/** Whether a view stays on show when the address changes. */
export type Stays = (from: URL, to: URL) => boolean;

const staysOnPath: Stays = ({ pathname: from }, { pathname: to }) =>
  from === to || to.startsWith(`${from}/modal/`) || from.startsWith(`${to}/modal/`);

/** Adds a history entry with the browser's own method, which the router does not hear. */
export const pushUnnoticed = (url: string | URL): void =>
  History.prototype.pushState.call(history, history.state, '', url);

/** Calls `intercept` before the user leaves a view. It stops them by returning true, and `retry` lets them go. */
export function interceptDepartures(
  intercept: (retry: () => void, destination: URL) => boolean,
  signal: AbortSignal,
  stays: Stays = staysOnPath,
): void {
  let here = new URL(location.href);
  const remember = (): void => {
    here = new URL(location.href);
  };
  addEventListener('changestate', remember, { signal });

  const onChange = (event: Event): void => {
    const { url, eventName } = (event as WillChangeState).detail;
    if (event.defaultPrevented) return;
    // After Back or Forward the address has already changed, so stopping the departure means restoring it.
    const hasMoved = eventName === 'popstate';
    // Umbraco 14 and 15 give no URL for those. Nor does history.back(), which is announced again once it has moved.
    const destination = new URL((!hasMoved && url) || location.href, document.baseURI);
    const retry = (): void => (hasMoved ? history.back() : history.pushState(null, '', destination));
    if (stays(here, destination) || !intercept(retry, destination)) return;
    event.preventDefault();
    if (hasMoved) pushUnnoticed(here);
  };
  addEventListener('willchangestate', onChange, { signal });
}
