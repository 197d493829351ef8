// What the elements of a plugin's own workspace are given. Their tags are shared, so one plugin's copy of an element
// may be in another plugin's workspace. That is why they keep no state in their modules, and why these only grow.
import { type Context, createContext } from '@lit/context';
import type { Observed } from '../../services/observed.js';

/** An address of 14+, split where the next router takes over. */
export interface RoutePosition {
  readonly base: string;
  readonly rest: string;
}

/** The position for the nearest router below. */
export const routeContext: Context<string, Observed<RoutePosition>> = /* @__PURE__ */ createContext(
  'umbraco-lit-bridge/route',
);

/** A workspace view that the user may see. */
export interface WorkspaceView {
  readonly name: string;
  readonly meta?: { readonly label?: string; readonly pathname?: string; readonly icon?: string };
  create(): HTMLElement;
}

/** The extensions of the open workspace. */
export interface WorkspaceParts {
  /** The heaviest first. */
  readonly views: readonly WorkspaceView[];
  /** Makes the buttons of its actions, at the end of an element that is in the page. */
  addActions(parent: Element): void;
}

/** The extensions of the nearest workspace. */
export const workspacePartsContext: Context<string, WorkspaceParts> = /* @__PURE__ */ createContext(
  'umbraco-lit-bridge/workspace-parts',
);
