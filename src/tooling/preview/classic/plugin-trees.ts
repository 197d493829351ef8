import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isCoreTree } from '../../../kinds/routed-view/core-trees.js';
import { findInAnyCase } from '../../read/find-files.js';

/** An entry of `umbracoPlugins.trees`, by which the routes of Umbraco 8-13 find a tree's views. */
export interface PluginTree {
  readonly alias: string;
  readonly packageFolder: string;
}

/** A site gets these from its tree controllers. The preview runs no C#, and takes each folder in `backoffice` for one. */
export async function listPluginTrees(plugins: readonly string[]): Promise<PluginTree[]> {
  const trees: PluginTree[] = [];
  for (const plugin of plugins) {
    const folder = await findInAnyCase(join(plugin, 'backoffice'));
    const entries = folder ? await readdir(folder, { withFileTypes: true }).catch(() => []) : [];
    for (const { name } of entries.filter((entry) => entry.isDirectory() && !isCoreTree(entry.name)))
      trees.push({ alias: name, packageFolder: basename(plugin) });
  }
  return trees;
}
