import type { auto } from 'angular';
import { findParent } from '../../../angular/find-parent.js';
import { findCoreTree } from '../../../compat/angular/trees/core-trees.js';
import { type MenuOwner, pageTrees, sidebarTreeOf } from '../../../compat/angular/trees/page-trees.js';
import { reloadCoreChildren } from '../../../compat/angular/trees/reload-core-tree.js';
import { type MenuItem, treeAliasOf, type TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { readOldPath } from '../../../services/identifiers/tree-routes.js';
import { openActionDialog } from './action-dialog.js';
import { openOldRoute, reportFailure } from './open-old-route.js';
import type { Standing } from './standing.js';

/** Umbraco 8-13 evaluate a `jsAction` of any other form. */
const SERVICE_METHOD = /^([\w$]+)\.([\w$]+)$/;

/** The service that a menu's item calls, if it calls one. */
export const serviceOf = ({ metaData }: MenuItem): string | undefined =>
  SERVICE_METHOD.exec(String(metaData?.['jsAction']))?.[1];

/** Runs a plugin's menu items, as `executeMenuAction` in Umbraco 13's `navigation.service.js` does. */
export class MenuActions implements MenuOwner {
  readonly root: HTMLElement;
  readonly #standing: Standing;

  constructor(standing: Standing) {
    this.#standing = standing;
    this.root = standing.root;
  }

  async hasService(name: string): Promise<boolean> {
    return (await this.#startAngular().catch(() => undefined))?.has(name) ?? false;
  }

  async run(action: MenuItem, node: TreeNode): Promise<void> {
    const { actionRoute, jsAction, actionUrl } = action.metaData ?? {};
    try {
      if (actionRoute && typeof actionRoute === 'string') {
        const [path = '', query] = actionRoute.split('?');
        await openOldRoute(readOldPath(path, query ? `?${query}` : ''), this.#standing);
      } else if (jsAction && typeof jsAction === 'string') await this.#call(jsAction, action, node);
      else if (actionUrl) throw refusal(action, 'uses LaunchDialogUrl', 'Use LaunchDialogView.');
      else await openActionDialog(action, node, this.#standing);
    } catch (error) {
      reportFailure(this.#standing, error);
    }
  }

  async #call(jsAction: string, action: MenuItem, node: TreeNode): Promise<void> {
    const { section, id } = node;
    const treeAlias = treeAliasOf(node);
    if (jsAction === 'umbracoMenuActions.RefreshNode') return this.#reload(node);
    if (jsAction === 'umbracoMenuActions.CreateChildEntity') {
      const route = { section, tree: treeAlias, method: 'edit', id: String(id), query: '?create' };
      return openOldRoute(route, this.#standing);
    }

    const [, name, method] = SERVICE_METHOD.exec(jsAction) ?? [];
    if (!name || !method) {
      const fix = 'Put it in an AngularJS service, and pass "service.method" to ExecuteJsMethod.';
      throw refusal(action, `has the script "${jsAction}", which is never evaluated`, fix);
    }
    const injector = await this.#startAngular();
    const service = injector.has(name) ? injector.get<Record<string, unknown>>(name) : undefined;
    const call = service?.[method];
    if (typeof call !== 'function')
      throw refusal(
        action,
        `calls ${jsAction}, which ${this.#standing.folder} lacks`,
        'Check "angular.scripts" in umbraco-package.json.',
      );
    pageTrees().menuNode = node;
    try {
      call.call(service, { entity: { ...node }, action, section, treeAlias });
    } finally {
      injector.get('$rootScope').$evalAsync();
    }
  }

  async #reload(node: TreeNode): Promise<void> {
    const core = findCoreTree(treeAliasOf(node));
    const tree = sidebarTreeOf(node);
    if (tree) await tree.loadChildren(node);
    else if (core) await reloadCoreChildren(node, core, { element: this.root, ids: this.#standing.ids });
  }

  /** The plugin's scripts start when its first view opens. This one is empty, and leaves at once. */
  async #startAngular(): Promise<auto.IInjectorService> {
    const view = this.root.appendChild(document.createElement('div'));
    const starting = findParent(view);
    view.remove();
    return (await starting).injector;
  }
}

const refusal = ({ name, alias }: MenuItem, fault: string, fix: string): Error =>
  new Error(`The menu item "${name ?? alias}" ${fault}. ${fix}`);
