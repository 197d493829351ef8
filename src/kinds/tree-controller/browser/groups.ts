// Which of the sidebar's menus a tree goes into. The rules are those of Umbraco 13's `ApplicationTreeController.cs`.
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { DeclaredTree } from '../../../compat/angular/trees/declared-tree.js';
import { labelText, termOf } from '../../../compat/angular/trees/texts.js';
import type { Localization } from '../../../services/localization.js';
import { IN_SECTION, isPluginSection, treesIn } from './sections.js';

/** The menus of 14+ that hold Umbraco's own trees, by the section and the group that those had on 8-13. */
const CORE_MENUS: Readonly<Record<string, readonly string[]>> = {
  'Umb.Section.Content/': ['Umb.Menu.Content'],
  'Umb.Section.Media/': ['Umb.Menu.Media'],
  'Umb.Section.Members/': ['Umb.Menu.MemberManagement'],
  'Umb.Section.Settings/settingsGroup': ['Umb.Menu.StructureSettings'],
  'Umb.Section.Settings/templatingGroup': ['Umb.Menu.Templating'],
  'Umb.Section.Translation/settingsGroup': ['Umb.Menu.Translation', 'Umb.Menu.Dictionary'],
  'Umb.Section.Users/': ['Umb.Menu.UserManagement'],
};

/** Where a tree without a group goes, in a section that has groups. */
const THIRD_PARTY = 'thirdPartyGroup';

/** The lightest of Umbraco's own headings weighs 100. */
const BELOW_CORE = 90;

const isRegistered = (alias: string): boolean => !!umbExtensionsRegistry.getByAlias(alias);

/** The alias of the menu for a tree. The first tree of a group, from any plugin, adds the menu and its heading. */
export function menuFor({ section, group }: DeclaredTree, localization: Localization): string {
  const core = CORE_MENUS[`${section}/${group ?? ''}`]?.find(isRegistered);
  if (core) return core;

  const headingOf = (name: string = THIRD_PARTY): string =>
    termOf(localization, `treeHeaders_${name}`) ?? (name === THIRD_PARTY ? 'Third party' : name);
  const headings = [...new Set(treesIn(section).map(({ meta }) => headingOf(meta.group)))];
  const sectionName = labelText(localization, String(umbExtensionsRegistry.getByAlias(section)?.meta?.label));
  const isOnlyGroup = isPluginSection(section) && headings.length === 1;
  const label = isOnlyGroup ? (sectionName ?? section) : headingOf(group);

  const alias = `LitBridge.Menu.${section}.${group ?? THIRD_PARTY}`;
  if (isRegistered(alias)) return alias;
  umbExtensionsRegistry.register({ type: 'menu', alias, name: label });
  umbExtensionsRegistry.register({
    type: 'sectionSidebarApp',
    kind: 'menu',
    alias: `${alias}.Sidebar`,
    name: label,
    weight: BELOW_CORE - headings.sort((a, b) => a.localeCompare(b)).indexOf(label),
    meta: { label, menu: alias },
    conditions: [{ alias: IN_SECTION, match: section }],
  });
  return alias;
}
