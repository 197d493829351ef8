import type { OldRoute } from '../../../services/identifiers/tree-routes.js';

/** The `meta` of a routed view. */
export interface RoutedMeta {
  readonly tree: string;
  readonly method: string;
  /** The section whose users may open it, on 14+, where no `treeController` says so. */
  readonly section?: string;
  /** Whether the view's AngularJS code reads its query from `location.hash`, where 8-13 had the whole route. */
  readonly queryInHash?: boolean;
}

/** A route's query. A key with no `=` is `true`, as it is to AngularJS. */
export function readQuery({ query }: OldRoute): URLSearchParams {
  const pairs = query.replace(/^\?|#.*/gs, '').split('&');
  return new URLSearchParams(
    pairs.map((pair) => (pair && !pair.includes('=') ? `${pair}=true` : pair)).join('&'),
  );
}

/**
 * What a routed view's element gets as `routeParams`. As in `$routeParams`, the path wins over the query. With the
 * view's `meta`, the tree and the method have the letter case that it gives them.
 */
export function toRouteParams(route: OldRoute, meta?: RoutedMeta): Record<string, string> {
  const { section, id } = route;
  const { tree, method } = meta ?? route;
  const inPath = Object.entries({ section, tree, method, id }).filter(([, value]) => value);
  return Object.fromEntries([...readQuery(route), ...inPath]) as Record<string, string>;
}
