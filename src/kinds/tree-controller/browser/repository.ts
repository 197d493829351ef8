import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import { iconOf, trailOf, treeAliasOf, type TreeNode } from '../../../compat/angular/trees/tree-node.js';
import type { ControllerHost } from '../../../hosts/modern/umbraco.js';
import { treeEntityType } from '../../../services/identifiers/tree-routes.js';

/** What Umbraco 14+ knows an item of a tree by. The root's `unique` is `null`. */
interface Entity {
  readonly unique: string | null;
  readonly entityType: string;
}

/** An item of a tree on 14+. */
export interface TreeItem extends Entity {
  readonly name: string;
  readonly icon: string;
  readonly hasChildren: boolean;
  readonly parent?: Entity;
  /** A function, as Umbraco freezes all the data in an item. */
  readonly node: () => TreeNode;
}

/** An id may be under two parents, so a `unique` has all the ids from the root down. */
function toEntity(node: TreeNode): Entity {
  const ids = trailOf(node).map(({ id }) => encodeURIComponent(id));
  return { unique: ids.slice(1).join() || null, entityType: treeEntityType(treeAliasOf(node)) };
}

/** A node as Umbraco's tree takes it. */
export function toItem(node: TreeNode): TreeItem {
  const parent = node.parent();
  const { name, hasChildren = false } = node;
  const item = { ...toEntity(node), name: name ?? '', icon: iconOf(node), hasChildren, node: () => node };
  return parent ? { ...item, parent: toEntity(parent) } : item;
}

const items = new WeakMap<TreeNode, TreeItem>();

/** Umbraco sets a row up anew for each item that it is given, so a node keeps its item. */
export function itemOf(node: TreeNode): TreeItem {
  if (!items.has(node)) items.set(node, toItem(node));
  return items.get(node)!;
}

interface Range {
  readonly skip?: number;
  readonly take?: number;
}

/** The repository from which Umbraco's tree gets the root. Through it, an extension of 14+ can read the rest too. */
export function defineRepository(tree: Tree): new (host: ControllerHost) => object {
  const nodeOf = (unique: string | null): Promise<TreeNode | undefined> =>
    tree.sync(unique?.split(',').map(decodeURIComponent) ?? [], false);

  async function pageOf(unique: string | null, { skip = 0, take = Infinity }: Range): Promise<object> {
    const parent = await nodeOf(unique);
    const children = parent ? await tree.expand(parent) : [];
    return { data: { items: children.slice(skip, skip + take).map(toItem), total: children.length } };
  }

  return class extends UmbControllerBase {
    async requestTreeRoot(): Promise<object> {
      const root = await tree.loadRoot();
      return { data: root && toItem(root) };
    }

    requestTreeRootItems(range: Range): Promise<object> {
      return pageOf(null, range);
    }

    requestTreeItemsOf({ parent, ...range }: Range & { parent: Entity }): Promise<object> {
      return pageOf(parent.unique, range);
    }

    async requestTreeItemAncestors({ treeItem }: { treeItem: Entity }): Promise<object> {
      const node = await nodeOf(treeItem.unique);
      return { data: node ? trailOf(node).slice(1).map(toItem) : [] };
    }
  };
}
