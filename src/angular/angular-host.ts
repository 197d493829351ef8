import type { Context } from '@lit/context';
import type { auto, IScope } from 'angular';

/** The running app that a view joins, and the scope that it inherits from. */
export interface AngularParent {
  readonly scope: IScope;
  readonly injector: auto.IInjectorService;
}

/** Supplies AngularJS on a page that has none: it loads it, and gives the view's root its styles. */
export type AngularHost = (root: ShadowRoot) => Promise<AngularParent>;

export const angularHostContext = 'umbraco-lit-bridge/angular-host' as Context<string, AngularHost>;

/** With debug info off, AngularJS cannot tell a node's scope. Copies of this library agree on the symbol. */
const PARENT = /* @__PURE__ */ Symbol.for('umbraco-lit-bridge/angular-parent');

type Marked = Element & { [PARENT]?: AngularParent };

/** Lets AngularJS views anywhere inside `node` inherit from a scope. */
export function markParent(node: Marked, parent: AngularParent): void {
  node[PARENT] = parent;
}

export const parentAt = (node: Marked): AngularParent | undefined => node[PARENT];
