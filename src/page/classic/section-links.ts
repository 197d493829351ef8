/**
 * Hands `go` each address that is pushed to the history or clicked, so that code for Umbraco 14+ can navigate as it
 * does there. One that `go` refuses, by giving false, goes on to the browser or to another plugin.
 */
export function interceptAddresses(go: (url: URL, replaces: boolean) => boolean): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method];
    history[method] = (...given) => {
      const isTaken = given[2] && go(new URL(given[2], document.baseURI), method === 'replaceState');
      if (!isTaken) original.apply(history, given);
    };
  }
  document.addEventListener('click', (event) => {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    if (!link?.origin || event.defaultPrevented) return;
    if (go(new URL(link.href), false)) event.preventDefault();
  });
}
