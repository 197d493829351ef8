import { toSegment } from '../../../compat/umbraco/segments.js';
import { messageOf } from '../../../dom/problem.js';
import type { ActionTarget, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { placeIn } from './classic-groups.js';
import type { NodeLook, Nodes } from './classic-nodes.js';

/** As many children as Umbraco 17 asks for at a time. */
const PAGE_SIZE = 50;

/** An item as a repository gives it. */
export interface Item extends ActionTarget {
  readonly name?: string;
  readonly icon?: string;
  readonly isFolder?: boolean;
  readonly hasChildren?: boolean;
}

type Answer<Data> = Promise<{ data?: Data }>;
type Page = { readonly items: readonly Item[]; readonly total: number };

/** Umbraco 17's `UmbTreeRepository`. One that fails has told the user, and answers without `data`. */
export interface TreeRepository {
  requestTreeRoot(): Answer<Item>;
  requestTreeRootItems(request: object): Answer<Page>;
  requestTreeItemsOf(request: object): Answer<Page>;
  requestTreeItemAncestors(request: { treeItem: ActionTarget }): Answer<readonly Item[]>;
}

/** The node of an item. */
export interface ItemNode extends TreeNode {
  item: Item;
  /** The children that pages have brought. */
  listed: readonly Item[];
  /** A child from a later page, which an address has named. */
  pinned?: Item;
  /** The request whose answer counts. */
  latest?: unknown;
}

/** Whether two items are the same entity. An id that a server has sent as a number is text in an address. */
export const isSame = (one: ActionTarget | undefined, other: ActionTarget): boolean =>
  one?.entityType === other.entityType && one.unique?.toString() === other.unique?.toString();

/** The nodes of one tree in Umbraco's sidebar, kept in step with its repository. */
export class Tree {
  root: ItemNode | undefined;

  constructor(
    readonly nodes: Nodes,
    readonly repository: TreeRepository,
    readonly hiddenTypes: readonly string[],
    readonly hidesRoot: boolean,
  ) {}

  /** Shows the root, or its children in its place. A second call brings it up to date. */
  async loadRoot(): Promise<void> {
    const { nodes, hidesRoot } = this;
    const { data } = await this.repository.requestTreeRoot();
    if (!data || (!hidesRoot && this.hiddenTypes.includes(data.entityType))) return;
    const isNew = !this.root;
    this.root = this.#toNode(nodes.group, { ...data, name: nodes.translate(data.name) }, this.root);
    if (hidesRoot) this.root.level = 0;
    else if (isNew) placeIn(nodes.group, [this.root]);
    if (hidesRoot || this.root.listed.length > 0) await this.load(this.root);
  }

  /** Loads the children from `skip` on. From the start, it loads as many as there were. */
  async load(parent: ItemNode, skip = 0): Promise<void> {
    const pages = (skip === 0 && Math.ceil(parent.listed.length / PAGE_SIZE)) || 1;
    const paging = { skip, take: pages * PAGE_SIZE };
    const request = { ...paging, paging, foldersOnly: false };
    const { unique, entityType } = parent.item;
    parent.latest = request;
    const { data } = await (unique
      ? this.repository.requestTreeItemsOf({ ...request, parent: { unique, entityType } })
      : this.repository.requestTreeRootItems(request));
    if (!data || parent.latest !== request) return;
    // A repository that ignores the paging sends every child, and Umbraco's tree cannot draw thousands.
    const items = data.items.length > paging.take ? data.items.slice(skip, skip + paging.take) : data.items;
    parent.listed = [...parent.listed.slice(0, skip), ...items];
    if (skip === 0) parent.pinned = undefined;
    this.show(parent, items.length > 0 && parent.listed.length < Math.max(data.total, data.items.length));
  }

  /** Makes a parent's nodes from its items. A node that stays keeps its children, and stays open. */
  show(parent: ItemNode, hasMore: boolean): void {
    const { nodes } = this;
    const keyOf = (item?: Item): string => `${item?.entityType}/${item?.unique}`;
    const earlier = parent.children as ItemNode[];
    const known = new Map(earlier.map((node) => [keyOf(node.item), node]));
    const items = new Map([...parent.listed, parent.pinned ?? []].flat().map((item) => [keyOf(item), item]));
    const children: TreeNode[] = [...items]
      .filter(([, { entityType }]) => !this.hiddenTypes.includes(entityType))
      .map(([key, item]) => this.#toNode(parent, item, known.get(key)));
    if (hasMore) {
      const onClick = (): void => void nodes.draw(this.load(parent, parent.listed.length));
      const name = nodes.translate('#actions_loadMore').replace(/^#.*/, 'Load more');
      children.push(
        known.get(keyOf()) ?? nodes.create(parent, { name, icon: 'icon-navigation-down', onClick }),
      );
    }
    Object.assign(parent, { children, hasChildren: children.length > 0, expanded: children.length > 0 });
    if (parent.level === 0) placeIn(nodes.group, children, earlier);
  }

  /** The first loaded node that passes a test. */
  find(test: (node: ItemNode) => boolean, node = this.root): ItemNode | undefined {
    if (!node?.item || test(node)) return node?.item && node;
    for (const child of node.children as ItemNode[]) {
      const found = this.find(test, child);
      if (found) return found;
    }
    return undefined;
  }

  #toNode(parent: TreeNode, item: Item, known: ItemNode | undefined): ItemNode {
    const look: NodeLook = {
      name: item.name ?? '',
      icon: item.icon || (item.isFolder || !item.unique ? 'icon-folder' : undefined),
      entity: { entityType: item.entityType, unique: item.unique },
      path: `/edit/${toSegment(String(item.unique))}`,
    };
    const node = (known ? this.nodes.dress(known, look) : this.nodes.create(parent, look)) as ItemNode;
    node.listed ??= [];
    node.ulbLoadChildren = () =>
      // Umbraco shows the reason as a notification.
      this.load(node).then(
        () => node.children!,
        (error: unknown) => Promise.reject(messageOf(error)),
      );
    return Object.assign(node, { item, hasChildren: item.hasChildren });
  }
}
