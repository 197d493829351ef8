import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { findCoreTree } from '../../../compat/angular/trees/core-trees.js';
import { UnsupportedError } from '../../../compat/angular/unsupported-error.js';
import { messageOf } from '../../../dom/problem.js';
import { type OldRoute, toOldUrl, treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { addressOf } from '../../routed-view/browser/addresses.js';
import type { Standing } from './standing.js';

/** Whether a route is a section's, or one of a tree that has views. Umbraco would wait for any other for ever. */
export function hasAddress(route: OldRoute): boolean {
  if (!route.tree || !route.method) return true;
  const entityType = treeEntityType(route.tree);
  return umbExtensionsRegistry
    .getAllExtensions()
    .some(({ type, meta = {} }) =>
      type === 'routedView'
        ? treeEntityType(String(meta['tree'])) === entityType
        : type === 'workspace' && meta['entityType'] === entityType,
    );
}

/** Opens a node's or a menu item's route, without starting AngularJS. */
export async function openOldRoute(route: OldRoute, { ids }: Standing): Promise<void> {
  if (hasAddress(route)) return history.pushState(null, '', addressOf(route));
  const core = findCoreTree(route.tree);
  if (!core) {
    const fix = `If it is a plugin's, add a routedView for backoffice/${route.tree}/${route.method}.html to umbraco-package.json.`;
    throw new Error(`The route ${toOldUrl(route)} has no view on Umbraco 14+. ${fix}`);
  }
  const { section, entityType } = core;
  if (route.method !== 'edit' || !route.id || /[?&]create\b/.test(route.query))
    throw new UnsupportedError(
      `The route ${toOldUrl(route)}`,
      "Of Umbraco's own pages, only a saved item's editor opens.",
    );
  const key = await ids.keyOf(entityType, route.id);
  history.pushState(null, '', `${addressOf({ section, query: '' })}/workspace/${entityType}/edit/${key}`);
}

/** Says what went wrong where no view is open to say it in. */
export function reportFailure({ services }: Standing, error: unknown): void {
  console.error(error);
  services.notifications.show({ level: 'error', message: messageOf(error) });
}
