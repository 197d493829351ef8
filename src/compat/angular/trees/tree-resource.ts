import type { App } from '../app.js';
import type { Service } from '../services/service.js';
import { owningTreeOf } from './page-trees.js';
import { type TreeSource } from './tree.js';
import type { TreeNode } from './tree-node.js';

/** Imitates Umbraco 13's `tree.resource.js`, which gives a controller's answers and changes no tree. */
export function treeResource(app: App): Service<'treeResource'> {
  const sourceOf = (node: TreeNode): TreeSource | undefined => owningTreeOf(node)?.source;
  const refuse = (member: string): never =>
    app.refuse(`treeResource.${member}() for a node that is not in a plugin's tree`);
  return {
    loadMenu: (node: TreeNode) =>
      node.menuUrl === null
        ? app.$q.reject({ errorMsg: `The node ${node.id} has no menu.` })
        : app.promise(() => sourceOf(node)?.fetchMenu?.(node) ?? refuse('loadMenu')),
    loadNodes: ({ node }: { node: TreeNode }) =>
      app.promise(() => sourceOf(node)?.fetchChildren(node) ?? refuse('loadNodes')),
  };
}
