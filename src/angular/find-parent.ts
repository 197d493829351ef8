import type { IAngularStatic } from 'angular';
import { requestContext } from '../context/request-context.js';
import { selfAndAncestors } from '../dom/ancestors.js';
import { angularHostContext, type AngularParent, parentAt } from './angular-host.js';

const HIDING_RULE = '[ng-cloak],.ng-cloak,.ng-hide:not(.ng-hide-animate){display:none!important}';

/** Finds the app around a view's root, and gives the root the styles that the app's own views have. */
export async function findParent(root: ShadowRoot): Promise<AngularParent> {
  const marked = [...selfAndAncestors(root)].find(parentAt);
  const host = !marked && requestContext(root.host, angularHostContext)?.value;
  if (host) return host(root);

  const parent = marked ? parentAt(marked) : appAround(root.host);
  if (!parent) {
    throw new Error(
      'there is no AngularJS here. Show the element with litDirective or, for Umbraco 14+, add "angular": {} to umbraco-package.json.',
    );
  }
  await copyStyles((marked?.getRootNode() ?? document) as Document | ShadowRoot, root);
  return parent;
}

/** A dialog is in the app, but under no directive of ours. */
function appAround(node: Element): AngularParent | undefined {
  const injector = (globalThis as { angular?: IAngularStatic }).angular?.element(node).injector();
  return injector && { injector, scope: injector.get('$rootScope') };
}

async function copyStyles(source: Document | ShadowRoot, root: ShadowRoot): Promise<void> {
  const copies = [...source.styleSheets].flatMap(({ ownerNode }) => ownerNode?.cloneNode(true) ?? []);
  const links = copies.filter((copy) => copy instanceof HTMLLinkElement);
  const loads = links.map((link) => new Promise((resolve) => (link.onload = link.onerror = resolve)));
  root.adoptedStyleSheets = [...source.adoptedStyleSheets];
  // AngularJS leaves its own rule out under a content security policy.
  root.prepend(...copies, Object.assign(document.createElement('style'), { textContent: HIDING_RULE }));
  await Promise.all(loads);
}
