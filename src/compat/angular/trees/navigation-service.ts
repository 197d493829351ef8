import type { ILocationService } from 'angular';
import type { App } from '../app.js';
import type { Service } from '../services/service.js';
import { findCoreTree } from './core-trees.js';
import { findDeclaredTree } from './declared-trees.js';
import { reloadChildren } from './node-changes.js';
import { askForMenu, pageTrees, selectNode, sidebarTreeOf } from './page-trees.js';
import { reloadCoreSection, syncCoreTree } from './sync-core-tree.js';
import type { Tree } from './tree.js';
import { type MenuItem, readPath, treeAliasOf, type TreeNode } from './tree-node.js';
import { promiseFound } from './tree-service.js';

/** What `syncTree` takes. */
export interface SyncOptions {
  readonly tree?: string;
  readonly path?: unknown;
  readonly forceReload?: boolean;
  readonly activate?: boolean;
}

/** A view that opens with the backoffice may be there before its tree is. */
function whenInSidebar(alias: string): Promise<Tree> {
  const { trees, changes } = pageTrees();
  return new Promise((resolve) => {
    const look = (): void => {
      const tree = trees.get(alias.toLowerCase());
      if (!tree) return;
      stop();
      resolve(tree);
    };
    const stop = changes.subscribe(look);
    look();
  });
}

/** The node is `null` for a tree that is not in the sidebar, where there is nothing to keep in step. */
async function sync(
  app: App,
  { tree = '', path, forceReload = false, activate }: SyncOptions,
): Promise<object | undefined> {
  // A view may set its route in the same digest, and the node belongs to the address that it ends up at.
  await new Promise((resolve) => setTimeout(resolve));
  const { pathname } = location;
  const declared = findDeclaredTree(tree);
  const core = findCoreTree(tree);
  if (!declared || declared.meta.use === 'dialog')
    return { node: (core && (await syncCoreTree(app, core, readPath(path), forceReload))) ?? null, activate };
  const node = await (await whenInSidebar(tree)).sync(readPath(path), forceReload);
  if (node && activate !== false && pathname === location.pathname) selectNode(node);
  return node && { node, activate };
}

/** Imitates Umbraco 13's `navigation.service.js`. Umbraco 14+ closes a menu as soon as an item is chosen. */
export function navigationService(app: App): Service<'navigationService'> {
  const page = pageTrees();
  const $location = (): ILocationService => app.injector.get('$location');
  const closeDialog = (): void => page.dialog?.close();

  function run(member: string, action: MenuItem, node: TreeNode): void {
    const folder = findDeclaredTree(treeAliasOf(node))?.meta.folder ?? app.plugin.folder;
    const owner = page.owners.get(folder.toLowerCase());
    if (!owner)
      app.refuse(`navigationService.${member}() in a plugin without a tree`, 'Use editorService.open.');
    void owner!.run(action, node);
  }

  return {
    allowHideDialog(isAllowed: boolean) {
      if (page.dialog) page.dialog.mayHide = isAllowed !== false;
    },
    changeSection: (section: string) => void $location().url(`/${section}`),
    clearSearch(kept: readonly string[] = []) {
      for (const name of Object.keys($location().search() as object))
        if (name !== 'mculture' && !kept.includes(name)) $location().search(name, null);
    },
    executeMenuAction: (action: MenuItem, node: TreeNode) => run('executeMenuAction', action, node),
    hasTree: (alias: string = '') => app.$q.resolve(!!(findDeclaredTree(alias) ?? findCoreTree(alias))),
    hideDialog(showsMenu?: unknown) {
      if (!page.dialog?.mayHide) return;
      closeDialog();
      if (showsMenu && page.menuNode) askForMenu(page.menuNode);
    },
    hideMenu: closeDialog,
    hideNavigation: closeDialog,
    reloadNode: (node: TreeNode | undefined = page.selected?.node) =>
      promiseFound(app, async () => node && reloadChildren(app, node)),
    reloadSection: (section: string) =>
      app.promise(async () => {
        const isHere = ({ root }: Tree): boolean =>
          root?.section.toLowerCase() === String(section).toLowerCase();
        const reloads = [...page.trees.values()].filter(isHere).map((tree) => tree.reload());
        await Promise.all([...reloads, reloadCoreSection(app, section)]);
      }),
    setSoftRedirect: () => void $location().search('sr', true),
    showDialog({ action, node }: { action: MenuItem; node: TreeNode }) {
      const { actionView, dialogTitle } = action.metaData ?? {};
      run('showDialog', { ...action, metaData: { actionView, dialogTitle } }, node);
    },
    showMenu({ node }: { node: TreeNode }) {
      if (!sidebarTreeOf(node)) app.refuse("navigationService.showMenu() for one of Umbraco's own trees");
      askForMenu(node);
      return app.$q.resolve();
    },
    syncTree: (options: SyncOptions = {}) => promiseFound(app, () => sync(app, options)),
    waitForNavReady: () => app.$q.resolve(),
  };
}
