import { fromSegment } from './segments.js';

/** What a route's `component` may be, or give. */
type Page = HTMLElement | (new () => HTMLElement) | { default?: Page; element?: Page };

/** What a route's functions are told. */
export interface RoutingInfo {
  readonly match: RouteMatch;
  readonly slot: Element;
}

/** A route of Umbraco 17's router (`router-slot/model.ts`). */
export interface Route {
  readonly path: string;
  readonly unique?: unknown;
  readonly pathMatch?: string;
  readonly redirectTo?: string;
  readonly guards?: readonly ((info: RoutingInfo) => boolean | Promise<boolean>)[];
  readonly component?: Page | (() => Page | Promise<Page>);
  setup?(page: HTMLElement, info: RoutingInfo): unknown;
  resolve?(info: RoutingInfo): unknown;
}

/** A route, and how it divides a path. */
export interface RouteMatch {
  readonly route: Route;
  readonly params: Readonly<Record<string, string>>;
  readonly fragments: { readonly consumed: string; readonly rest: string };
}

const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** The first route that fits the start of a path, or all of it if its `pathMatch` is `full`. */
export function matchRoute(routes: readonly Route[], path: string): RouteMatch | undefined {
  const given = segmentsOf(path);
  for (const route of routes) {
    const wanted = route.path === '**' ? [] : segmentsOf(route.path);
    const params: Record<string, string> = {};
    const fits = wanted.every((part, index) => {
      const segment = given[index];
      if (segment && part.startsWith(':')) params[part.slice(1)] = fromSegment(segment);
      return segment && (part.startsWith(':') || part === segment);
    });
    const rest = given.slice(wanted.length).join('/');
    if (fits && !(rest && route.pathMatch === 'full'))
      return { route, params, fragments: { consumed: given.slice(0, wanted.length).join('/'), rest } };
  }
  return undefined;
}

/** Makes the element of a route's `component`: an element, a class, a module, or a function that gives one. */
export async function createPage(given: Route['component']): Promise<HTMLElement> {
  const page = await given;
  if (page instanceof HTMLElement) return page;
  if (!page) throw new Error('A route has no element. Export its class as default, or as "element".');
  if (typeof page !== 'function') return createPage(page.default ?? page.element);
  return page.prototype instanceof HTMLElement
    ? new (page as new () => HTMLElement)()
    : createPage((page as () => Page)());
}
