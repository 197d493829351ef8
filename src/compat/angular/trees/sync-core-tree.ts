// Umbraco 14+ marks the open item in its own trees by itself, but does not hear of what a plugin's C# changes.
import type { App } from '../app.js';
import { isInteger } from '../ids/item-ids.js';
import { fetchEntities } from '../services/entities.js';
import { toCoreNode } from './core-nodes.js';
import { CORE_TREES, type CoreTree } from './core-trees.js';
import { reloadChildren } from './node-changes.js';
import { ROOT_ID, type TreeNode } from './tree-node.js';

/** The node at the end of some ids, with its name if it is a document or a media item. */
async function describe(app: App, tree: CoreTree, ids: readonly string[]): Promise<TreeNode> {
  const id = ids.at(-1) ?? ROOT_ID;
  const { entityType } = tree;
  const isContent = ids.length > 0 && (entityType === 'document' || entityType === 'media');
  const keys = isContent ? await app.ids.keysOf(entityType, [id]) : [];
  const found = isContent ? await fetchEntities(app.services.http, entityType, keys, app.edited.culture) : [];
  const [entity] = await app.ids.identify(found);
  return toCoreNode({ path: ids.join(), ...entity, id }, tree);
}

/** Gives a node of one of Umbraco's trees, which Umbraco first loads again if `forceReload` says so. */
export async function syncCoreTree(
  app: App,
  tree: CoreTree,
  ids: readonly string[],
  forceReload: boolean,
): Promise<TreeNode | undefined> {
  // Only the companion knows whose an integer is. A sync is no reason to stop the view that asked for it.
  if (app.companions.length === 0 && ids.some(isInteger)) {
    console.warn(`The ${tree.alias} tree was not synced, as numeric ids need the C# companion.`);
    return undefined;
  }
  const node = await describe(app, tree, ids);
  if (forceReload) await reloadChildren(app, node.parent() ?? node);
  return node;
}

/** Has Umbraco load the top of its own trees in a section again. */
export async function reloadCoreSection(app: App, section: string): Promise<void> {
  for (const tree of CORE_TREES.filter((core) => core.section === section))
    await reloadChildren(app, toCoreNode({ id: ROOT_ID }, tree));
}
