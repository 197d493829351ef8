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

/** The address of an old route, relative to the backoffice. Umbraco says "not found" for a section that it lacks. */
export function addressOf(route: OldRoute): string {
  const wanted = route.section.toLowerCase();
  const section = listSections().find(({ alias }) => alias.toLowerCase() === wanted);
  return toAddress(route, section?.pathname ?? encodeURIComponent(wanted));
}

/** The old route that an address stands for, if it is one of an old tree. */
export function routeAt(address: URL | Location): OldRoute | undefined {
  return fromAddress(address, (at) => listSections().find(({ pathname }) => pathname === at)?.alias ?? at);
}
