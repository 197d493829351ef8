// What the services do to a node, which may be in a plugin's tree, in an `umb-tree` or in one of Umbraco's own.
import type { App } from '../app.js';
import { findCoreTree } from './core-trees.js';
import { owningTreeOf, pageTrees } from './page-trees.js';
import { reloadCoreChildren } from './reload-core-tree.js';
import { treeOf } from './tree.js';
import { treeAliasOf, type TreeNode } from './tree-node.js';

/** Has Umbraco reload a node's children, if the node is in one of Umbraco's own trees in the sidebar. */
async function reloadInCore({ root, ids }: App, node: TreeNode | undefined): Promise<void> {
  const core = node && findCoreTree(treeAliasOf(node));
  if (core && root) await reloadCoreChildren(node, core, { element: root, ids });
}

/** Loads a node's children again. Umbraco's own trees keep theirs to themselves, so those give none. */
export async function reloadChildren(app: App, node: TreeNode): Promise<TreeNode[]> {
  const tree = owningTreeOf(node);
  if (tree) return tree.loadChildren(node);
  await reloadInCore(app, node);
  return [];
}

/** Loads a node's own name, icon and other fields again. It gives nothing for a node that is gone. */
export async function reloadNode(app: App, node: TreeNode): Promise<TreeNode | undefined> {
  const tree = owningTreeOf(node);
  if (tree) return tree.reloadNode(node);
  await reloadInCore(app, node.parent() ?? node);
  return node;
}

/** Takes a node out of its tree. */
export function removeNode(app: App, node: TreeNode): void {
  const parent = node.parent();
  if (!parent) throw new Error('treeService.removeNode cannot remove the root of a tree.');
  if (parent.children) {
    // The parent may have been reloaded since the node was handed out.
    parent.children = parent.children.filter((child) => child !== node && child.id !== node.id);
    parent.hasChildren = parent.children.length > 0;
    pageTrees().changes.notify();
  } else if (!treeOf(node)) reloadInCore(app, parent).catch((error: unknown) => app.report(error));
}
