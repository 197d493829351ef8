import { fileUrl, sitePath } from '../../../compat/angular/angular-plugin.js';
import { findDeclaredTree } from '../../../compat/angular/trees/declared-trees.js';
import { type MenuItem, treeAliasOf, type TreeNode } from '../../../compat/angular/trees/tree-node.js';

/** An item without an `actionView` has its view where a route of that name would (`getTreeTemplateUrl`). */
function namedViewOf({ alias, metaData }: MenuItem, node: TreeNode, folder: string): string {
  const named = metaData?.['actionView'];
  if (named && typeof named === 'string') return named.replace(/^~\//, sitePath());
  const tree = treeAliasOf(node);
  const [, area = folder] =
    /^backoffice\/([^/]+)\/[^/]+\/$/i.exec(findDeclaredTree(tree)?.meta.controller ?? '') ?? [];
  const isOwn = [folder.toLowerCase(), 'api', 'umbracotrees'].includes(area.toLowerCase());
  return fileUrl({ folder: isOwn ? folder : area }, `backoffice/${tree}/${alias}.html`);
}

/** The address of a menu item's view. C# from Windows may spell it in a letter case that a Linux server would not find. */
export function viewOf(action: MenuItem, node: TreeNode, folder: string): string {
  const named = namedViewOf(action, node, folder);
  const { views = [] } = findDeclaredTree(treeAliasOf(node))?.meta ?? {};
  const urls = views.map((path) => fileUrl({ folder }, path));
  return urls.find((url) => url.toLowerCase() === named.toLowerCase()) ?? named;
}
