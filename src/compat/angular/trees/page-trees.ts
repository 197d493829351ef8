import { ChangeNotifier } from '../../../services/observed.js';
import { type Tree, treeOf } from './tree.js';
import { type MenuItem, type TreeNode, treeAliasOf } from './tree-node.js';

/** A plugin that has a tree or adds to a menu. */
export interface MenuOwner {
  /** Provides its services for as long as the backoffice is open. */
  readonly root: HTMLElement;
  /** Whether its AngularJS code has a service. This starts that code. */
  hasService(name: string): Promise<boolean>;
  /** Does what a menu's item says. */
  run(action: MenuItem, node: TreeNode): Promise<void>;
}

/** The dialog that a menu's item has opened. */
export interface MenuDialog {
  readonly title: string;
  /** False while `navigationService.allowHideDialog(false)` holds it open. */
  mayHide: boolean;
  close(): void;
}

/**
 * The sidebar of the page. One plugin's view may sync another's tree, so the copies of this library share it, and
 * later versions must keep its shape.
 */
export interface PageTrees {
  /** By their aliases, in lower case. */
  readonly trees: Map<string, Tree>;
  /** By their folders, in lower case. */
  readonly owners: Map<string, MenuOwner>;
  /** Tells whatever shows a node to look at it again. */
  readonly changes: ChangeNotifier;
  /** The node that was last clicked or synced, and the address that was open for it. */
  selected?: { readonly node: TreeNode; readonly pathname: string };
  /** The node whose menu item is running. */
  menuNode?: TreeNode;
  dialog?: MenuDialog;
  /** The node whose row should open its menu, while `changes` is telling of that. */
  wantedMenu?: TreeNode;
}

/** The state that every copy of this library on the page sees. */
export function pageTrees(): PageTrees {
  const page = globalThis as { [key: symbol]: PageTrees | undefined };
  const key = Symbol.for('umbraco-lit-bridge/trees');
  return (page[key] ??= { trees: new Map(), owners: new Map(), changes: new ChangeNotifier() });
}

/** The plugin's tree in the sidebar that has the same alias as a node's own. */
export const sidebarTreeOf = (node: TreeNode): Tree | undefined =>
  pageTrees().trees.get(treeAliasOf(node).toLowerCase());

/** The tree that loaded a node, or else the sidebar's of the same alias. Umbraco's own nodes have none. */
export const owningTreeOf = (node: TreeNode): Tree | undefined => treeOf(node) ?? sidebarTreeOf(node);

/** Marks a node as the current one, for as long as an address is open. */
export function selectNode(node: TreeNode, pathname: string = location.pathname): void {
  pageTrees().selected = { node, pathname };
  pageTrees().changes.notify();
}

/** Opens the whole menu of a node that is on show in the sidebar, even if it has a default item. */
export function askForMenu(node: TreeNode): void {
  const page = pageTrees();
  page.wantedMenu = node;
  page.changes.notify();
  page.wantedMenu = undefined;
}
