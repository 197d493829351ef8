import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { listDeclaredTrees, type TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import { readOldPath } from '../../../services/identifiers/tree-routes.js';
import { addressOf } from '../../routed-view/browser/addresses.js';

/** The condition that ties an extension to a section. */
export const IN_SECTION = 'Umb.Condition.SectionAlias';

/** The trees that any plugin has in a section's sidebar, in order. */
export const treesIn = (section: string): TreeManifest[] =>
  listDeclaredTrees().filter(({ meta }) => meta.section === section && meta.use !== 'dialog');

/** Whether a section is a plugin's. Umbraco's own have trees and pages that no `treeController` tells of. */
export const isPluginSection = (section: string): boolean => !section.startsWith('Umb.Section.');

/** What follows a section's own part of the address, if the user is in that section. */
function pathInSection(section: string): string | undefined {
  const [, pathname, rest] = /\/section\/([^/]+)\/?(.*)/.exec(location.pathname) ?? [];
  const own = umbExtensionsRegistry.getByAlias(section)?.meta?.pathname;
  return own && pathname === encodeURI(own) ? rest : undefined;
}

/** Whether the user is in a section. */
export const isInSection = (section: string): boolean => pathInSection(section) !== undefined;

/** A section without dashboards opens on the route of its first tree, as Umbraco 13's `SectionController.cs` has it. */
export function openFirstTree({ alias, meta: { section } }: TreeManifest, { root }: Tree): void {
  const route = readOldPath(root?.routePath ?? '');
  const isFirst = treesIn(section)[0]?.alias === alias;
  if (
    route.method &&
    isFirst &&
    pathInSection(section) === '' &&
    isPluginSection(section) &&
    !hasPage(section)
  )
    history.replaceState(null, '', addressOf(route));
}

function hasPage(section: string): boolean {
  type Conditional = { type: string; conditions?: { alias: string; match?: string; oneOf?: string[] }[] };
  const isHere = ({ conditions = [] }: Conditional): boolean =>
    conditions.some(({ alias, match, oneOf = [match] }) => alias === IN_SECTION && oneOf.includes(section));
  return (umbExtensionsRegistry.getAllExtensions() as readonly Conditional[]).some(
    (manifest) => ['dashboard', 'sectionView'].includes(manifest.type) && isHere(manifest),
  );
}
