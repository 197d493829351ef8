import type { IPromise } from 'angular';
import type { Injector } from '../../../hosts/classic/umbraco.js';
import type { TreeNode } from '../../../page/classic/loader/sidebar.js';

interface TreeService {
  loadNodeChildren(request: { node: TreeNode; section: string }): IPromise<unknown>;
}

/** Umbraco's own trees have no weight, and come first in their group. */
const weightOf = ({ ulbWeight = Number.MAX_VALUE }: TreeNode): number => ulbWeight;

/** Puts nodes among those of a parent, by their weight, in place of the `earlier` ones. */
export function placeIn(
  parent: TreeNode,
  nodes: readonly TreeNode[],
  earlier: readonly TreeNode[] = [],
): void {
  const others = parent.children!.filter((node) => !earlier.includes(node));
  parent.children = [...others, ...nodes].sort((a, b) => weightOf(b) - weightOf(a));
}

/** A heading of the sidebar. */
export function createGroup(name: string, section: string, children: TreeNode[] = []): TreeNode {
  return { id: '-1', name, routePath: section, isContainer: true, metaData: {}, children };
}

/**
 * A section's root as groups of trees. The server has four shapes for it (ApplicationTreeController.cs): no tree,
 * one tree, several, or groups, which is also what another plugin's copy has made of it.
 */
export async function toGroups(root: TreeNode, section: string, injector: Injector): Promise<TreeNode> {
  const hasTrees = root.containsTrees !== false;
  const isOneTree = hasTrees && !root.isContainer && !root.containsGroups;
  if (isOneTree) {
    // It is now a node like any other, which stays open as it was.
    Object.assign(root, { level: 1, icon: root.icon || 'icon-folder' });
    await injector.get<TreeService>('treeService').loadNodeChildren({ node: root, section });
  }
  const trees = isOneTree ? [root] : root.children;
  const groups = root.containsGroups
    ? root.children!
    : hasTrees
      ? [createGroup(root.name, section, trees)]
      : [];
  // On 14+, the three headings of Settings weigh 300, 200 and 100, and that of any other section 100.
  groups.forEach((group, index) => (group.ulbWeight ??= (section === 'settings' ? 300 : 100) - 100 * index));
  return { ...createGroup(root.name, section, groups), containsGroups: true, containsTrees: true };
}
