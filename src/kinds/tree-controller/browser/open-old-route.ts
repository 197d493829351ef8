import { findCoreTree } from '../../../compat/angular/trees/core-trees.js';
import { findDeclaredTree } from '../../../compat/angular/trees/declared-trees.js';
import { UnsupportedError } from '../../../compat/angular/unsupported-error.js';
import { messageOf } from '../../../dom/problem.js';
import { type OldRoute, toOldUrl } from '../../../services/identifiers/tree-routes.js';
import { addressOf } from '../../routed-view/browser/addresses.js';
import type { Standing } from './standing.js';

/** Whether a route is that of one of Umbraco's own editors, whose address on 14+ has a key in place of the id. */
export const isCoreRoute = ({ tree = '', method }: OldRoute): boolean =>
  !!method && !!findCoreTree(tree) && !findDeclaredTree(tree);

/** Opens a node's or a menu item's route, without starting AngularJS. */
export async function openOldRoute(route: OldRoute, { ids }: Standing): Promise<void> {
  if (!isCoreRoute(route)) return history.pushState(null, '', addressOf(route));
  const { section, entityType } = findCoreTree(route.tree)!;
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
