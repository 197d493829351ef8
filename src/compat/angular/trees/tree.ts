import { messageOf } from '../../../dom/problem.js';
import { childOf, type Menu, type NodeAnswer, toChild, toRoot, trailOf, type TreeNode } from './tree-node.js';

/** Where a tree's nodes come from. */
export interface TreeSource {
  readonly alias: string;
  /** The alias of its section on 8-13. */
  readonly section: string;
  /** What stands for the root when it cannot be fetched. */
  readonly plainRoot: NodeAnswer;
  /** Gives nothing to a user who may not see the tree. */
  fetchRoot(): Promise<NodeAnswer | undefined>;
  fetchChildren(node: TreeNode): Promise<NodeAnswer[]>;
  fetchMenu?(node: TreeNode): Promise<Menu>;
}

const treesByRoot = new WeakMap<TreeNode, Tree>();

/** The tree that loaded a node, if this copy of the library did. */
export const treeOf = (node: TreeNode): Tree | undefined => treesByRoot.get(trailOf(node)[0]!);

/** The nodes of one tree that have been loaded. It imitates Umbraco 13's `tree.service.js`. */
export class Tree {
  readonly source: TreeSource;
  /** Why a node, or its children, could not be loaded. */
  readonly problems: WeakMap<TreeNode, string> = new WeakMap();
  root: TreeNode | undefined;
  readonly #changed: () => void;
  #loadingRoot: Promise<TreeNode | undefined> | undefined;

  /** `changed` is called whenever the tree has changed a node. */
  constructor(source: TreeSource, changed: () => void) {
    this.source = source;
    this.#changed = changed;
  }

  /** The root, which is fetched once. If that fails, it is a plain one with a problem. */
  loadRoot(): Promise<TreeNode | undefined> {
    return (this.#loadingRoot ??= this.#fetchRoot());
  }

  /** Fetches the root again, and its children if they were on show. */
  async reload(): Promise<void> {
    const wasOpen = this.root?.expanded;
    this.#loadingRoot = undefined;
    const root = await this.loadRoot();
    if (root && wasOpen && !this.problems.has(root)) await this.loadChildren(root);
  }

  /** Shows a node's children, and fetches them if it has none yet. */
  async expand(node: TreeNode): Promise<TreeNode[]> {
    if (node.hasChildren && !node.children?.length) return this.loadChildren(node);
    node.expanded = true;
    this.#changed();
    return node.children ?? [];
  }

  /** Fetches a node's children again, and shows them closed. */
  async loadChildren(node: TreeNode): Promise<TreeNode[]> {
    const answers = await this.#fetchChildren(node, node);
    // Views keep nodes, and two syncs may be under way, so a child that is still there stays the same object.
    const known = new Map(node.children?.map((child) => [child.id, child]));
    node.children = answers.map((answer) => {
      const child = known.get(answer.id);
      known.delete(answer.id);
      const closed = { children: undefined, expanded: false, loading: false };
      return Object.assign(child ?? {}, toChild(answer, node), closed);
    });
    node.expanded = node.hasChildren = answers.length > 0;
    this.#changed();
    return node.children;
  }

  /** Fetches a node's own fields again. It gives nothing for a node that is gone. */
  async reloadNode(node: TreeNode): Promise<TreeNode | undefined> {
    const parent = node.parent();
    if (!parent) return node;
    const answer = (await this.#fetchChildren(parent, node)).find(({ id }) => id === node.id);
    if (answer) Object.assign(node, toChild(answer, parent));
    this.#changed();
    return answer && node;
  }

  /**
   * Opens the tree down to the last of some ids, and gives that node if it exists.
   *
   * @param loaded - Is told of each node whose children had to be fetched.
   */
  async sync(
    ids: readonly string[],
    forceReload: boolean,
    loaded?: (node: TreeNode) => void,
  ): Promise<TreeNode | undefined> {
    let node = await this.loadRoot();
    let isFresh = false;
    if (!node) return undefined;
    for (const id of ids) {
      isFresh = !childOf(node, id);
      if (isFresh) {
        await this.loadChildren(node);
        loaded?.(node);
      }
      const child = childOf(node, id);
      if (!child) return undefined;
      node.expanded = true;
      node = child;
    }
    this.#changed();
    if (!forceReload || isFresh) return node;
    if (ids.length === 0 && node.children) await this.loadChildren(node);
    return this.reloadNode(node);
  }

  async #fetchRoot(): Promise<TreeNode | undefined> {
    const { alias, section, plainRoot } = this.source;
    try {
      const answer = await this.source.fetchRoot();
      this.root = answer && toRoot(answer, alias, section);
    } catch (error) {
      this.root = toRoot(plainRoot, alias, section);
      this.problems.set(this.root, messageOf(error));
    }
    if (this.root) treesByRoot.set(this.root, this);
    this.#changed();
    return this.root;
  }

  /** `busy` shows that it is loading, and then the problem if there is one. */
  async #fetchChildren(parent: TreeNode, busy: TreeNode): Promise<NodeAnswer[]> {
    busy.loading = true;
    this.problems.delete(busy);
    this.#changed();
    try {
      return await this.source.fetchChildren(parent);
    } catch (error) {
      this.problems.set(busy, messageOf(error));
      throw error;
    } finally {
      busy.loading = false;
      this.#changed();
    }
  }
}
