import type { IPromise } from 'angular';
import type { App } from '../app.js';
import type { Service } from '../services/service.js';
import { reloadChildren, reloadNode, removeNode } from './node-changes.js';
import { owningTreeOf } from './page-trees.js';
import { childOf, readPath, trailOf, treeAliasOf, type TreeNode } from './tree-node.js';

/** Rejects when there is no such node. That is common, as for an item not yet saved, so nobody need handle it. */
export function promiseFound<T>(app: App, find: () => Promise<T | undefined>): IPromise<T> {
  const found = app.promise(find).then((result) => result ?? app.$q.reject());
  found.catch(() => undefined);
  return found as IPromise<T>;
}

function findBelow(node: TreeNode, id: unknown): TreeNode | undefined {
  let found = childOf(node, id);
  for (const child of node.children ?? []) found ??= findBelow(child, id);
  return found;
}

/** Imitates Umbraco 13's `tree.service.js`. */
export const treeService = (app: App): Service<'treeService'> => ({
  // Only the sidebar keeps nodes, and on 8-13 too this does not change what it shows.
  clearCache() {},
  getChildNode: (node: TreeNode, id: unknown) => childOf(node, id) ?? null,
  getDescendantNode(node: TreeNode & { isContainer?: boolean }, id: unknown, treeAlias: string = '') {
    const isWanted = (root: TreeNode): boolean => treeAliasOf(root).toLowerCase() === treeAlias.toLowerCase();
    const top = node.isContainer ? node.children?.find(isWanted) : node;
    return (top && (String(top.id) === String(id) ? top : findBelow(top, id))) ?? null;
  },
  getMenu: ({ treeNode }: { treeNode: TreeNode }) =>
    app.promise(
      () =>
        owningTreeOf(treeNode)?.source.fetchMenu?.(treeNode) ??
        app.refuse("treeService.getMenu() for one of Umbraco's own trees"),
    ),
  getPath: (node: TreeNode) => trailOf(node).map(({ id }) => id),
  getTreeAlias: treeAliasOf,
  getTreeRoot: (node: TreeNode) => (treeAliasOf(node) ? trailOf(node)[0] : null),
  loadNodeChildren: ({ node }: { node: TreeNode }) => app.promise(() => reloadChildren(app, node)),
  reloadNode: (node: TreeNode) => promiseFound(app, () => reloadNode(app, node)),
  removeChildNodes(node: TreeNode) {
    Object.assign(node, { children: [], expanded: false, hasChildren: false });
  },
  removeNode(node: TreeNode) {
    if (typeof node?.parent !== 'function') return;
    removeNode(app, node);
    app.$rootScope.$emit('treeService.removeNode', { node });
  },
  syncTree: ({ node, path, forceReload }: { node: TreeNode; path: unknown[]; forceReload?: boolean }) =>
    promiseFound(app, () => {
      const tree = owningTreeOf(node);
      if (!tree)
        app.refuse(
          "treeService.syncTree() for one of Umbraco's own trees",
          'Use navigationService.syncTree.',
        );
      const above = trailOf(node).map(({ id }) => id);
      const below = String(path[0]) === String(node.id) ? path.slice(1) : path;
      return tree!.sync(readPath([...above, ...below]), !!forceReload);
    }),
});
