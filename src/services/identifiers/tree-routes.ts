// A route of Umbraco 8-13, and the address that stands for it on 14+.

/** Copies of the bridge agree on it, and it is in users' bookmarks. */
const ENTITY_PREFIX = 'tree-';

/**
 * Any change to the query, other than to these keys, rebuilds the view (navigation.service.js). A change to the
 * hash does not.
 */
export const NON_ROUTING_KEYS: readonly string[] = ['mculture', 'cculture', 'csegment', 'lq', 'sr'];

/** The parts of `/<section>/<tree>/<method>/<id>?<query>`, decoded. Those after the section may be missing. */
export interface OldRoute {
  /** The section's alias on 8-13, in any letter case. */
  readonly section: string;
  readonly tree?: string;
  readonly method?: string;
  readonly id?: string;
  /** What follows the path, still encoded: empty, or from its `?` or `#` on. */
  readonly query: string;
}

/** The entity type of a tree's nodes and workspace on 14+. It is the same for an alias in any letter case. */
export const treeEntityType = (tree: string): string =>
  ENTITY_PREFIX + encodeURIComponent(tree.toLowerCase());

/** Reads a path that is not encoded, such as a node's `routePath`. All that follows the method is the id. */
export function readOldPath(path: string, query: string = ''): OldRoute {
  return toRoute(path.replace(/^\/+/, '').split('/'), query);
}

/** Reads an encoded route, such as the `#/settings/orders/edit/a%20b?create` of a link. It may start with `#!`. */
export function readOldUrl(url: string): OldRoute {
  const [, path = '', query = ''] = /^#?!?\/*([^?#]*)(.*)/s.exec(url)!;
  return toRoute(path.split('/').map(decode), query);
}

/** The encoded route that {@link readOldUrl} reads, from its first slash on. */
export function toOldUrl({ section, tree, method, id, query }: OldRoute): string {
  return `/${encodePath([section, tree, method, id])}${query}`;
}

/**
 * The address on 14+, relative to the backoffice. A route with no method shows its section's dashboards, as on 8-13.
 *
 * @param pathname - The `meta.pathname` of the route's section.
 */
export function toAddress({ tree, method, id, query }: OldRoute, pathname: string): string {
  if (!tree || !method) return `section/${pathname}`;
  return `section/${pathname}/workspace/${treeEntityType(tree)}/${encodePath([method, id])}${query}`;
}

/**
 * The route that an address on 14+ stands for, if it is one of an old tree. The tree's alias comes in lower case.
 *
 * @param sectionAt - Gives the old alias of the section with a `meta.pathname`.
 */
export function fromAddress(
  { pathname, search, hash }: Pick<URL, 'pathname' | 'search' | 'hash'>,
  sectionAt: (pathname: string) => string,
): OldRoute | undefined {
  const found = new RegExp(`/section/([^/]+)/workspace/${ENTITY_PREFIX}(.+)`).exec(pathname);
  if (!found) return undefined;
  // An id is one segment here. Umbraco puts the route of a modal after it.
  const parts = found[2]!.replace(/(?<=\/.*)\/modal\/.*/, '').split('/');
  // A view with `queryInHash` has moved its query there.
  const query = (search + hash).replace(/^#\?/, '?');
  return toRoute([sectionAt(decode(found[1]!)), ...parts.map(decode)], query);
}

function toRoute([section = '', tree, method, ...rest]: string[], query: string): OldRoute {
  // AngularJS's routes ignore a slash at the end.
  const id = (rest.at(-1) === '' ? rest.slice(0, -1) : rest).join('/');
  return { section, ...(tree && { tree }), ...(method && { method }), ...(id && { id }), query };
}

const encodePath = (parts: readonly (string | undefined)[]): string =>
  parts.flatMap((part) => (part ? encodeURIComponent(part) : [])).join('/');

/** A lone percent sign, as in a link that nobody encoded, stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
