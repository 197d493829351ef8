import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { DeclaredTree } from './declared-tree.js';

/** A `treeController` in a built umbraco-package.json. Umbraco keeps it in its registry, and makes nothing of it. */
export interface TreeManifest {
  readonly alias: string;
  readonly name: string;
  readonly weight?: number;
  readonly conditions?: readonly object[];
  readonly meta: DeclaredTree & {
    /** The plugin's folder in `App_Plugins`. */
    readonly folder: string;
    /** The paths of the plugin's own SVG files, by icon name. */
    readonly icons: Readonly<Record<string, string>>;
    /** The paths of the views in the tree's folder. */
    readonly views: readonly string[];
  };
}

/** The old trees of every plugin on the site, in the order of their `SortOrder`. */
export function listDeclaredTrees(): TreeManifest[] {
  const manifests = umbExtensionsRegistry.getAllExtensions().filter(({ type }) => type === 'treeController');
  return (manifests as unknown as TreeManifest[]).sort((a, b) => (b.weight ?? 0) - (a.weight ?? 0));
}

/** The old tree with an alias, in any letter case. */
export const findDeclaredTree = (alias: string): TreeManifest | undefined =>
  listDeclaredTrees().find(({ meta }) => meta.tree.toLowerCase() === alias.toLowerCase());
