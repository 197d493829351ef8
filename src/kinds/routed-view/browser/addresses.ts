// Old routes and addresses on 14+, by the sections that the site has.
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { toClassicSection } from '../../../services/identifiers/sections.js';
import { fromAddress, type OldRoute, toAddress } from '../../../services/identifiers/tree-routes.js';

/** The site's sections, each with its alias on 8-13. Umbraco 14 has no `getByType`. */
function listSections(): { alias: string; pathname: string }[] {
  return umbExtensionsRegistry
    .getAllExtensions()
    .filter(({ type }) => type === 'section')
    .map(({ alias, meta }) => ({ alias: toClassicSection(alias), pathname: String(meta?.['pathname']) }));
}

const sectionOf = ({ section }: OldRoute): { pathname: string } | undefined =>
  listSections().find(({ alias }) => alias.toLowerCase() === section.toLowerCase());

/** Whether the site has a route's section. */
export const hasSection = (route: OldRoute): boolean => !!sectionOf(route);

/** The address of an old route, relative to the backoffice. Umbraco says "not found" for a section that it lacks. */
export function addressOf(route: OldRoute): string {
  return toAddress(route, sectionOf(route)?.pathname ?? encodeURIComponent(route.section.toLowerCase()));
}

const sectionAt = (at: string): string => listSections().find(({ pathname }) => pathname === at)?.alias ?? at;

/** The old route that an address stands for, if it is one of an old tree. */
export const routeAt = (address: URL | Location): OldRoute | undefined => fromAddress(address, sectionAt);

/** The old route of a routed view, a document or a media item, and otherwise that of the address's section. */
export function nearestRouteAt(address: URL): OldRoute {
  const parts = /\/section\/([^/]+)(?:\/workspace\/(document|media)\/edit\/([^/]+))?/.exec(address.pathname);
  const [, pathname = 'content', type, id] = parts ?? [];
  const item = type && { tree: type === 'media' ? type : 'content', method: 'edit', id };
  return routeAt(address) ?? { section: sectionAt(pathname), ...item, query: '' };
}
