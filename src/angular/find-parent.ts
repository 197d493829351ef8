import type { IAngularStatic } from 'angular';
import { requestContext } from '../context/request-context.js';
import { selfAndAncestors } from '../dom/ancestors.js';
import { angularHostContext, type AngularParent, parentAt } from './angular-host.js';

/** Finds the app that a view joins: the one around it, or else the one that its plugin brings to 14+. */
export async function findParent(view: HTMLElement): Promise<AngularParent> {
  const marked = [...selfAndAncestors(view)].find(parentAt);
  if (marked) return parentAt(marked)!;

  const host = requestContext(view, angularHostContext)?.value;
  if (host) return host.open?.(view) ?? host(view.attachShadow({ mode: 'open' }));

  // A dialog on 8-13 is in the app, but under no directive of ours.
  const injector = (globalThis as { angular?: IAngularStatic }).angular?.element(view).injector();
  if (injector) return { injector, scope: injector.get('$rootScope') };

  throw new Error(
    'there is no AngularJS here. Show the element with litDirective or, for Umbraco 14+, add "angular": {} to umbraco-package.json.',
  );
}
