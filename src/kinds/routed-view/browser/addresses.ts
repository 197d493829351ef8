// Old routes and addresses on 14+, by the sections that the site has.
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { toClassicSection } from '../../../services/identifiers/sections.js';
import { fromAddress, type OldRoute, toAddress } from '../../../services/identifiers/tree-routes.js';

interface Section {
  readonly alias: string;
  readonly meta: { readonly pathname: string };
}

const sections = (): readonly Section[] => umbExtensionsRegistry.getByType('section');

/** The address of an old route, relative to the backoffice. Umbraco says "not found" for a section that it lacks. */
export function addressOf(route: OldRoute): string {
  const wanted = route.section.toLowerCase();
  const section = sections().find(({ alias }) => toClassicSection(alias).toLowerCase() === wanted);
  return toAddress(route, section?.meta.pathname ?? encodeURIComponent(wanted));
}

/** The old route that an address stands for, if it is one of an old tree. */
export function routeAt(address: URL | Location): OldRoute | undefined {
  return fromAddress(address, (pathname) =>
    toClassicSection(sections().find(({ meta }) => meta.pathname === pathname)?.alias ?? pathname),
  );
}
