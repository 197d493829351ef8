import { ROOT_ID, toRoot, type TreeNode } from './tree-node.js';

/** What `treeService.getTree` gives on Umbraco 13. */
export interface SectionTree {
  readonly name: string;
  /** The section's. */
  readonly alias: string;
  /** The root of the only tree, or else a container with each tree's root as a child. */
  readonly root: TreeNode & { isContainer?: boolean };
}

/** The trees of a section as one. */
export function toSectionTree(section: string, roots: TreeNode[]): SectionTree {
  const container = {
    ...toRoot({ id: ROOT_ID, name: section }, '', section),
    isContainer: true,
    expanded: true,
  };
  const root = roots.length === 1 ? roots[0]! : { ...container, children: roots };
  return { name: root.name ?? '', alias: section, root };
}
