import type { Context } from '@lit/context';
import type { auto, IScope } from 'angular';

/** The running app that a view joins, and the scope that it inherits from. */
export interface AngularParent {
  readonly scope: IScope;
  readonly injector: auto.IInjectorService;
}

/** Supplies AngularJS on a page that has none. The view and the host may come from different releases. */
export interface AngularHost {
  /** The form for releases that keep each view in a shadow root. */
  (root: ShadowRoot): Promise<AngularParent>;
  /** Loads AngularJS, and gives a view's outermost element the plugin's styles. Those releases lack it. */
  open?(view: HTMLElement): Promise<AngularParent>;
}

/** Provided on 14+ by the roots of a plugin that has AngularJS views. */
export const angularHostContext = 'umbraco-lit-bridge/angular-host' as Context<string, AngularHost>;

/** With debug info off, AngularJS cannot tell a node's scope. Copies of this library agree on the symbol. */
const PARENT = /* @__PURE__ */ Symbol.for('umbraco-lit-bridge/angular-parent');

type Marked = Element & { [PARENT]?: AngularParent };

/** Lets AngularJS views anywhere inside `node` inherit from a scope. */
export function markParent(node: Marked, parent: AngularParent): void {
  node[PARENT] = parent;
}

/** What `markParent` has put on a node. */
export const parentAt = (node: Marked): AngularParent | undefined => node[PARENT];
