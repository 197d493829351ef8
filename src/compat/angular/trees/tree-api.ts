import type { IPromise } from 'angular';
import type { App } from '../app.js';
import type { SyncOptions } from './navigation-service.js';
import { type SectionTree, toSectionTree } from './section-tree.js';
import { type Tree, treeOf } from './tree.js';
import { readPath, type TreeNode } from './tree-node.js';
import { promiseFound } from './tree-service.js';
import { createViewTrees, type TreeChoice } from './view-trees.js';

const EVENTS = [
  'treeLoaded',
  'treeNodeAltSelect',
  'treeNodeExpanded',
  'treeNodeSelect',
  'treeOptionsClick',
  'treeSynced',
] as const;

/** An event of `api.callbacks`. */
export type TreeEvent = (typeof EVENTS)[number];

type Listener = (details: object) => void;

/** What `api.load` takes, and what `on-init` may give. */
export interface LoadOptions {
  readonly section?: string;
  readonly treeAlias?: string;
  readonly customTreeParams?: string;
}

/** The state and the `api` of one `umb-tree`. It imitates the controller in Umbraco 13's `umbtree.directive.js`. */
export class TreeApi {
  tree: SectionTree | undefined;
  currentNode: TreeNode | undefined;
  readonly #app: App;
  readonly #choice: TreeChoice;
  readonly #listeners = new Map<TreeEvent, Listener[]>(EVENTS.map((name) => [name, []]));
  #trees: Tree[] = [];

  constructor(app: App, choice: TreeChoice) {
    this.#app = app;
    this.#choice = choice;
  }

  /** Whether it has been told to load. */
  get hasStarted(): boolean {
    return this.#trees.length > 0;
  }

  /** What a view gets on the object in its `api` attribute. */
  get members(): object {
    const adders = EVENTS.map((name) => [
      name,
      (listener: Listener) => this.#listeners.get(name)!.push(listener),
    ]);
    return {
      callbacks: Object.fromEntries(adders),
      hasTree: (alias: string) => !!alias && !!this.#find(alias),
      load: (options?: string | LoadOptions) =>
        this.load(typeof options === 'string' ? { section: options } : options),
      reloadNode: (node = this.currentNode) => (node ? this.expand(node, true) : this.#app.$q.reject()),
      syncTree: (options: SyncOptions) => this.#sync(options),
    };
  }

  emit(name: TreeEvent, details: object): void {
    for (const listener of this.#listeners.get(name)!) listener({ tree: this.tree, ...details });
  }

  /** Loads the roots, and the children of a root that is alone. */
  load({ section, treeAlias, customTreeParams }: LoadOptions = {}): IPromise<SectionTree> {
    const choice = this.#choice;
    choice.section = section || choice.section;
    choice.treealias = treeAlias || choice.treealias;
    choice.customtreeparams = customTreeParams || choice.customtreeparams;
    if (!choice.section) return this.#app.$q.reject();
    const fetchRoots = async (): Promise<TreeNode[]> => {
      const trees = (this.#trees = createViewTrees(this.#app, choice));
      const roots = (await Promise.all(trees.map((tree) => tree.loadRoot()))).filter((root) => !!root);
      const only = roots.length === 1 ? treeOf(roots[0]!) : undefined;
      // A failure is in the tree's problems, which the view shows.
      if (only && !only.problems.has(only.root!)) await only.loadChildren(only.root!).catch(() => undefined);
      return roots;
    };
    return this.#app.promise(fetchRoots).then((roots) => {
      const tree = (this.tree = toSectionTree(choice.section!, roots));
      this.emit('treeLoaded', {});
      this.emit('treeNodeExpanded', { node: tree.root, children: tree.root.children ?? [] });
      return tree;
    });
  }

  expand(node: TreeNode, forceReload: boolean = false): IPromise<TreeNode[]> {
    const tree = treeOf(node);
    const load = async (): Promise<TreeNode[] | undefined> =>
      forceReload ? tree?.loadChildren(node) : tree?.expand(node);
    return promiseFound(this.#app, load).then((children) => {
      this.emit('treeNodeExpanded', { node, children });
      return children;
    });
  }

  #find(alias: string | undefined): Tree | undefined {
    return this.#trees.find(({ source }) => !alias || source.alias.toLowerCase() === alias.toLowerCase());
  }

  #sync({ tree: alias, path, forceReload = false, activate }: SyncOptions): IPromise<object> {
    const app = this.#app;
    const tree = this.#find(alias);
    const ids = readPath(path);
    const tell = (node: TreeNode): void =>
      void app.$rootScope.$evalAsync(() => this.emit('treeNodeExpanded', { node, children: node.children }));
    return promiseFound(app, async () => {
      // A tree with a start node begins in the middle of a path.
      const node = await tree?.sync(ids.slice(ids.indexOf(String(tree.root?.id)) + 1), forceReload, tell);
      if (!node) return undefined;
      if (activate !== false) this.currentNode = node;
      app.$rootScope.$evalAsync(() => this.emit('treeSynced', { node, activate }));
      return { node, activate };
    });
  }
}
