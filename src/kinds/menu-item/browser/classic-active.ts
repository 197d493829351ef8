import { fromSegment } from '../../../compat/umbraco/segments.js';
import { navigationOf } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { Injector } from '../../../hosts/classic/umbraco.js';
import type { ActionTarget, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { isSame, type Item, type ItemNode, type Tree } from './classic-tree.js';

/** Opens the nodes above one, and has Umbraco mark it, if its section is the one on show. */
export async function markNode(injector: Injector, node: TreeNode): Promise<void> {
  const path: string[] = [];
  for (let step = node; step.level && !step.isContainer; step = step.parent!()) {
    path.unshift(step.id);
    if (step !== node) step.expanded = true;
  }
  const navigation = navigationOf(injector);
  const [tree] = path;
  if (tree && (await navigation.hasTree(tree))) await navigation.syncTree({ tree, path });
}

/** The entity in a workspace's path. A plugin's own link may have encoded the id, so there are two readings. */
export function entitiesAt(path: string): ActionTarget[] {
  const [, , area, entityType = '', method, segment] = path.split('/');
  if (area !== 'workspace' || method !== 'edit' || !segment) return [];
  const unique = fromSegment(segment);
  const decoded = new URLSearchParams(`id=${unique.replace(/[+&]/g, encodeURIComponent)}`).get('id');
  return [unique === 'null' ? null : unique, decoded].map((one) => ({ entityType, unique: one }));
}

/** The node of an entity that no page has brought yet. It loads the children of each ancestor on the way. */
export async function findByAncestors(tree: Tree, entity: ActionTarget): Promise<ItemNode | undefined> {
  let ancestors: readonly Item[];
  try {
    ancestors = (await tree.repository.requestTreeItemAncestors({ treeItem: entity })).data ?? [];
  } catch {
    // Umbraco 17's tree never calls this method, so many repositories lack it, or throw.
    ancestors = [];
  }
  const steps = ancestors.filter(({ unique }) => unique);
  if (!isSame(steps.at(-1), entity)) steps.push(entity);

  let node = tree.root;
  for (const step of steps) {
    if (!node) break;
    const parent = node;
    const child = (): ItemNode | undefined =>
      (parent.children as ItemNode[]).find(({ item }) => isSame(item, step));
    if (parent.children!.length === 0) await tree.load(parent);
    const hasMore = (parent.children as ItemNode[]).some(({ item }) => !item);
    // It joins the pages that are there. Loading up to the last of thousands would freeze the sidebar.
    if (!child() && hasMore && step.name) tree.show(Object.assign(parent, { pinned: step }), true);
    node = child();
  }
  return node;
}
