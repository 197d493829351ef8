import { VIEW_ATTRIBUTE } from '../../../page/modern/marks.js';
import { pagePopups } from '../../../page/modern/old-window.js';
import type { StyleElement } from '../../../page/modern/style-sheets.js';
import type { App } from '../app.js';
import type { View } from './open-views.js';
import { flagUnknownMarkup } from './unknown-markup.js';

/** Gives an empty view what the classic backoffice's page gave one: styles, glyphs and a place for popups. */
export function prepareView(app: App, root: HTMLElement, view: View): void {
  view.setAttribute(VIEW_ATTRIBUTE, app.plugin.folder);
  app.views.add(view, root);
  app.problems.showFromStart(view);
  pagePopups().follow(view);
  // A block's view may be in a shadow root, which the document's styles do not reach and its own do not leave.
  const tree = view.getRootNode();
  const isInShadow = tree instanceof ShadowRoot;
  if (isInShadow) tree.adoptedStyleSheets = [app.icons.sheetForShadowRoots];

  // A form with no handler would reload the backoffice. On 8-13 it sat inside a form that had one.
  view.addEventListener('submit', (event) => {
    if (!(event.target as Element).getAttribute('action')) event.preventDefault();
  });

  // Another plugin's view may be inside this one.
  const isOwn = (node: Element): boolean => node.closest(`[${VIEW_ATTRIBUTE}]`) === view;
  new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') app.icons.drawGlyphs(target as Element);
      for (const node of addedNodes) {
        if (!(node instanceof Element) || !isOwn(node)) continue;
        for (const element of [node, ...node.querySelectorAll('*')]) prepareElement(app, element, isInShadow);
      }
    }
  }).observe(view, { subtree: true, childList: true, attributeFilter: ['class'] });
}

function prepareElement(app: App, element: Element, isInShadow: boolean): void {
  if (!isInShadow && element.matches('style, link[rel~=stylesheet i]'))
    void app.styles.confine(element as StyleElement);
  app.icons.drawGlyphs(element);
  flagUnknownMarkup(app, element);
}
