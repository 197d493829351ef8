import type { IPromise } from 'angular';
import type { Query } from '../injector.js';
import { Service } from './service.js';
import type { MenuItem, TreeNode } from './trees.js';

/** A change to any other parameter rebuilds the view. */
export const NON_ROUTING_KEYS = ['mculture', 'cculture', 'csegment', 'lq', 'sr'];

/** What the sidebar shows. Umbraco keeps this in `appState`. */
export interface SidebarState {
  root?: TreeNode;
  current?: TreeNode;
  menu?: { readonly node: TreeNode; readonly items: readonly MenuItem[] };
}

/** `navigationService`: the sidebar's current node and its context menu. */
export class NavigationService extends Service {
  readonly standInState: SidebarState = {};

  isRouteChangingNavigation(current: Query, next: Query): boolean {
    const keys = Object.keys({ ...current, ...next }).filter((key) => !NON_ROUTING_KEYS.includes(key));
    return !next['sr'] && keys.some((key) => current[key] !== next[key]);
  }

  hasTree(alias: string): IPromise<boolean> {
    return this.injector.get('$q').when(this.#findTree(alias) !== undefined);
  }

  /** Marks the node at the end of a path of ids, and loads the children on the way. It opens no closed node. */
  syncTree({ tree, path }: { tree: string; path: string | readonly unknown[] }): IPromise<unknown> {
    const $q = this.injector.get('$q');
    const root = this.#findTree(tree);
    if (!root) return $q.when();
    const ids = (typeof path === 'string' ? path.split(',') : path).map((id) => String(id).toLowerCase());
    const descend = (node: TreeNode, id: string): IPromise<TreeNode> => {
      const child = (): TreeNode | undefined => node.children?.find((one) => one.id.toLowerCase() === id);
      const loading = child() ? $q.when() : this.reloadNode(node);
      return loading.then(() => child() ?? $q.reject());
    };
    return ids
      .filter((id) => id !== '-1' && id !== root.id.toLowerCase())
      .reduce((found, id) => found.then((node) => descend(node, id)), $q.when(root))
      .then((node) => {
        this.standInState.current = node;
      });
  }

  reloadNode(node: TreeNode): IPromise<unknown> {
    return this.injector.get('treeService').loadNodeChildren({ node });
  }

  showMenu({ node }: { node: TreeNode }): IPromise<void> {
    return this.injector
      .get('treeResource')
      .loadMenu(node)
      .then(({ menuItems }) => {
        this.standInState.menu = { node, items: menuItems };
      });
  }

  hideNavigation(): void {
    this.standInState.menu = undefined;
  }

  /** Follows a route or calls a service. The stand-in has no dialog beside the tree. */
  executeMenuAction(action: MenuItem, entity: TreeNode, section: string): void {
    const { actionRoute, jsAction } = action.metaData ?? {};
    if (actionRoute) {
      this.injector.get('$location').url(actionRoute);
      this.hideNavigation();
    } else if (jsAction) {
      const [name, method] = jsAction.split('.') as [never, string];
      const service: Record<string, (given: object) => void> = this.injector.get(name);
      service[method]!({ entity, action, section });
    }
  }

  #findTree(alias: string): TreeNode | undefined {
    const { root } = this.standInState;
    const parents = root?.containsGroups ? root.children! : root ? [root] : [];
    const trees = [
      ...(root?.containsGroups ? [] : parents),
      ...parents.flatMap(({ children }) => children ?? []),
    ];
    return trees.find(({ metaData }) => String(metaData['treeAlias']).toLowerCase() === alias.toLowerCase());
  }
}
