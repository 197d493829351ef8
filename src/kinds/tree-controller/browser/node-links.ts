import { pageTrees, selectNode } from '../../../compat/angular/trees/page-trees.js';
import { trailOf, type TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { readOldPath } from '../../../services/identifiers/tree-routes.js';
import { addressOf } from '../../routed-view/browser/addresses.js';
import { hasAddress, openOldRoute, reportFailure } from './open-old-route.js';
import type { Standing } from './standing.js';

/** The script that a node of Umbraco 6 ran when it was clicked. Plugins still use it to make a node do nothing. */
const scriptOf = ({ metaData }: TreeNode): string => String(metaData['jsClickCallback'] ?? '');
const DOES_NOTHING = /^(javascript:)?\s*(void\s*\(?0\)?|return false)?;?$/;

/** By `routePath`. Every row looks at its node after each digest, and a section is found among all extensions. */
const hrefs = new Map<string, string | undefined>();

/** A node's address, where that is known without asking the server. */
export function hrefOf(node: TreeNode): string | undefined {
  const path = node.routePath ?? '';
  if (node.metaData['noAccess'] === true || scriptOf(node) || path === '#') return undefined;
  if (!hrefs.has(path)) {
    const route = readOldPath(path);
    hrefs.set(path, hasAddress(route) ? addressOf(route) : undefined);
  }
  return hrefs.get(path);
}

const pathnameOf = (href: string): string => new URL(href, document.baseURI).pathname;

/** The node that was clicked or synced for the address that is open. */
export function selectedNode(): TreeNode | undefined {
  const { selected } = pageTrees();
  return selected?.pathname === location.pathname ? selected.node : undefined;
}

/** The child of a node that is the selected one, or is above it. */
export function childTowardsSelected(node: TreeNode): TreeNode | undefined {
  const selected = selectedNode();
  return selected && trailOf(selected)[node.level + 1];
}

/** A reload replaces the nodes below its children. */
function isSame(one: TreeNode | undefined, other: TreeNode | undefined): boolean {
  if (!one || !other || one === other) return one === other;
  const isAlike = one.id === other.id && one.metaData['treeAlias'] === other.metaData['treeAlias'];
  return isAlike && isSame(one.parent(), other.parent());
}

/** Whether a node is the selected one or, if none is, whether its view is open. */
export function isCurrent(node: TreeNode, href: string | undefined): boolean {
  const selected = selectedNode();
  if (selected) return isSame(selected, node);
  return !!href?.includes('/workspace/') && pathnameOf(href) === location.pathname;
}

/** Does what a click on a node does, beside following its `href`. */
export function clickNode(node: TreeNode, standing: Standing): void {
  const href = hrefOf(node);
  const route = readOldPath(node.routePath ?? '');
  const script = scriptOf(node);
  if (href) selectNode(node, pathnameOf(href));
  else if (!DOES_NOTHING.test(script)) {
    const fix = 'Give the node a RoutePath instead.';
    reportFailure(
      standing,
      new Error(`The node "${node.name}" has a jsClickCallback, which is never run. ${fix}`),
    );
  } else if (!script && node.metaData['noAccess'] !== true && node.routePath !== '#')
    openOldRoute(route, standing).catch((error: unknown) => reportFailure(standing, error));
}
