import { controllerSource } from '../../../compat/angular/trees/controller-source.js';
import { listDeclaredTrees, type TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import { pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { Tree } from '../../../compat/angular/trees/tree.js';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import { treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { registerWorkspace } from '../../routed-view/browser/register-workspace.js';
import { isInSection, openFirstTree } from './sections.js';
import { showInSidebar } from './sidebar.js';
import type { Standing } from './standing.js';
import { defineStarter, type StarterClass } from './standing-root.js';

/** The global context that puts a plugin's old trees into the sidebar. */
export function defineContext(plugin: Plugin): StarterClass {
  return defineStarter(plugin, (standing) => {
    for (const manifest of listDeclaredTrees()) {
      const { folder, use } = manifest.meta;
      if (folder === plugin.name && use !== 'dialog') startTree(manifest, standing);
    }
  });
}

/** A tree makes no request until a user who may open its section has done so. */
function startTree(manifest: TreeManifest, standing: Standing): void {
  const { meta } = manifest;
  // Without one, a node whose view is missing would load for ever.
  registerWorkspace(treeEntityType(meta.tree));
  const { trees, changes } = pageTrees();
  const { currentUser } = standing.services;
  const mayOpen = (): boolean => !!currentUser.value?.sections.includes(meta.section);
  const source = controllerSource(meta, standing);
  const { fetchRoot } = source;
  source.fetchRoot = async () => (mayOpen() ? fetchRoot() : undefined);
  const tree = new Tree(source, () => changes.notify());
  let email: string | undefined;
  let showing: Promise<boolean> | undefined;

  async function startAgain(): Promise<void> {
    pageTrees().dialog?.close();
    pageTrees().selected = undefined;
    await tree.reload().catch(() => undefined);
    // The controller may give this user a tree that it refused the last one.
    if (!(await showing)) showing = undefined;
  }

  async function follow(): Promise<void> {
    if (!currentUser.value) return;
    // What was loaded for one user is not for the next who signs in on this page.
    const isAnotherUser = !!email && email !== currentUser.value.email;
    email = currentUser.value.email;
    if (isAnotherUser) await startAgain();
    trees.set(meta.tree.toLowerCase(), tree);
    changes.notify();
    if (!mayOpen() || !isInSection(meta.section)) return;
    await (showing ??= showInSidebar(manifest, tree, standing));
    openFirstTree(manifest, tree);
  }
  addEventListener('changestate', () => void follow());
  currentUser.subscribe(() => void follow());
  void follow();
}
