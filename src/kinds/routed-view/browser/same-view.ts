import type { Stays } from '../../../hosts/modern/services/departures.js';
import { NON_ROUTING_KEYS, type OldRoute, toOldUrl } from '../../../services/identifiers/tree-routes.js';
import { routeAt } from './addresses.js';
import { readQuery } from './route-params.js';

/** The key with which a view changes its route and goes on running, as after it has saved a new item. */
export const SOFT_REDIRECT = 'sr';

/** Whether a routed view goes on running, or starts again as Umbraco 13's `isRouteChangingNavigation` decides. */
export const showsSameView: Stays = (from, to) => {
  const [before, after] = [routeAt(from), routeAt(to)];
  if (!before || !after || pageOf(before) !== pageOf(after)) return false;
  return (
    readQuery(after).has(SOFT_REDIRECT) || (before.id === after.id && queryOf(before) === queryOf(after))
  );
};

const pageOf = (route: OldRoute): string => toOldUrl({ ...route, id: undefined, query: '' }).toLowerCase();

function queryOf(route: OldRoute): string {
  const query = readQuery(route);
  for (const key of NON_ROUTING_KEYS) query.delete(key);
  query.sort();
  return query.toString();
}
