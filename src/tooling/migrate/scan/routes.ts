import { findCoreTree } from '../../../compat/angular/trees/core-trees.js';
import { routedView } from '../../../kinds/routed-view/kind.js';
import { readOldPath } from '../../../services/identifiers/tree-routes.js';
import type { WrappedExtension } from '../../model/translation.js';
import { UNKNOWN, type Use } from '../../model/uses.js';
import { sameText } from '../../read/letter-case.js';

/** The `owner` of a route that a script gives to the browser's `location`, and not to `$location`. */
export const BY_ADDRESS = 'address';

const ROUTE_EVENT = /^\$((location|route)Change(Start|Success)|routeUpdate)$/;

const isRouted = ({ type }: WrappedExtension): boolean => type === routedView.type;

/** Whether an event is one that the plugin's routed views bring along. */
export const isRouteEvent = (name: string, extensions: readonly WrappedExtension[]): boolean =>
  ROUTE_EVENT.test(name) && extensions.some(isRouted);

/** Says whether Umbraco 14+ open a route. One that does gets neither a doubt nor anything missing. */
export function judgeRoute(
  { name, owner }: Use,
  extensions: readonly WrappedExtension[],
): { missing?: string; doubt?: string } {
  const { section, tree = '', method, id } = readOldPath(name.replace(/^!|\?.*/gs, ''));
  const views = extensions.filter((view) => isRouted(view) && sameText(String(view.meta['tree']), tree));
  if (views.some(({ meta }) => !method || sameText(String(meta['method']), method))) return {};
  if (owner === BY_ADDRESS)
    return {
      doubt: 'An address with #/ opens only routed views on 14+. $location.path() can open a document',
    };
  if ([section, tree, method].join().includes(UNKNOWN))
    return { doubt: `A route is chosen at run time${name === UNKNOWN ? '' : `: ${name}`}` };
  const isItem = !!findCoreTree(tree) && method === 'edit' && id !== undefined;
  return !tree || isItem ? {} : { missing: `The route ${name}` };
}
