import { oncePerPage, viewsOnPage } from '../page.js';
import type { DOCUMENT_QUERIES } from '../supported.js';

/** Lets a query that finds nothing in the document try the views' shadow roots. What it found before, it still finds. */
export function install(): void {
  oncePerPage('document-queries', () => {
    const { getElementById, querySelector, querySelectorAll } = Document.prototype;
    const inViews = <T>(find: (view: ShadowRoot) => T): T | undefined =>
      viewsOnPage().map(find).findLast(Boolean);
    const nonEmpty = (nodes: NodeList): NodeList | undefined => (nodes.length > 0 ? nodes : undefined);
    const queries: Record<(typeof DOCUMENT_QUERIES)[number], (text: string) => unknown> = {
      getElementById: (id) =>
        getElementById.call(document, id) ?? inViews((view) => view.getElementById(id)) ?? null,
      querySelector: (selector) =>
        querySelector.call(document, selector) ?? inViews((view) => view.querySelector(selector)) ?? null,
      querySelectorAll(selector) {
        const own = querySelectorAll.call(document, selector);
        return nonEmpty(own) ?? inViews((view) => nonEmpty(view.querySelectorAll(selector))) ?? own;
      },
    };
    Object.assign(document, queries);
  });
}
