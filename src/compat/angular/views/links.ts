import type { App } from '../app.js';
import { openRoute } from '../services/routing.js';

/** Umbraco's router takes every click on a link, even a cancelled one or one with no address, and leaves the page. */
export function handleLinks(app: App, view: ShadowRoot): void {
  view.addEventListener('click', (event) => {
    const path = event.composedPath();
    const link = path.slice(0, path.indexOf(view)).find((node) => node instanceof HTMLAnchorElement);
    if (!link) return;
    event.stopPropagation();
    if (event.defaultPrevented) return;

    const address = link.getAttribute('href') ?? '';
    const { origin, pathname, hash } = new URL(address, document.baseURI);
    const backoffice = new URL('.', document.baseURI).pathname;
    const isBackoffice = origin === location.origin && pathname.replace(/\/?$/, '/') === backoffice;
    if (!isBackoffice && !/^(#|$)/.test(address)) return;
    event.preventDefault();
    if (hash.includes('/')) openRoute(app, hash.slice(1));
    else if (hash) view.getElementById(hash.slice(1))?.scrollIntoView();
  });
  // A form with no handler would reload the backoffice. In the old one, it sat inside a form that had one.
  view.addEventListener('submit', (event) => {
    if (!(event.target as Element).getAttribute('action')) event.preventDefault();
  });
}
