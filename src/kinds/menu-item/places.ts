import type { Group, Rule } from '../../hosts/classic/umbraco-api/details.js';
import { CORE_SECTIONS } from '../../services/identifiers/sections.js';
import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { ofType, requireNamed, textsOf, toRules } from '../shared/to-rules.js';

/** Umbraco's own menus: the section of each, and a tree of 8-13 whose group is nearest to it. */
const CORE_MENUS = new Map<string, readonly [section: string, tree: string]>([
  ['Umb.Menu.Content', ['Umb.Section.Content', 'content']],
  ['Umb.Menu.Media', ['Umb.Section.Media', 'media']],
  ['Umb.Menu.StructureSettings', ['Umb.Section.Settings', 'documentTypes']],
  ['Umb.Menu.Templating', ['Umb.Section.Settings', 'templates']],
  ['Umb.Menu.AdvancedSettings', ['Umb.Section.Settings', 'logViewer']],
  ['Umb.Menu.MemberManagement', ['Umb.Section.Members', 'member']],
  ['Umb.Menu.UserManagement', ['Umb.Section.Users', 'users']],
  ['Umb.Menu.Translation', ['Umb.Section.Translation', 'dictionary']],
]);

/** A heading under which a menu item shows. */
export interface Place {
  readonly group: Group;
  /** As 14+ spell them. */
  readonly sections: readonly string[];
  /** What else must hold: the conditions of the sidebar app, the menu, the item and its tree. */
  readonly rules: readonly Rule[];
}

/** A weight that also keeps the manifest's order among equals. */
export const rankOf = (extension: SourceExtension, { extensions }: ClassicBuilder): number =>
  extension.weight - extensions.indexOf(extension) / 10_000;

/** The tree that a menu item shows, if it is of that kind. */
export const treeOf = (item: SourceExtension, builder: ClassicBuilder): SourceExtension | undefined =>
  item.manifest['kind'] === 'tree' ? requireNamed(builder, 'tree', item.meta['treeAlias']) : undefined;

/** Where a menu item shows on Umbraco 8-13. */
export function placesOf(item: SourceExtension, builder: ClassicBuilder): Place[] {
  const tree = treeOf(item, builder);
  const ownRules = [...toRules(item), ...(tree ? toRules(tree) : [])];
  return textsOf(item.meta['menus'])
    .flatMap((menu) => groupsOf(menu, builder))
    .map(({ group, rules }) => toPlace(group, [...rules, ...ownRules], builder))
    .filter(({ sections }) => sections.length > 0);
}

function groupsOf(menu: string, builder: ClassicBuilder): { group: Group; rules: Rule[] }[] {
  const core = CORE_MENUS.get(menu);
  if (core) return [{ group: { beside: core[1] }, rules: [['section', [core[0]]]] }];
  return ofType(builder, 'sectionSidebarApp')
    .filter((app) => app.meta['menu'] === menu && builder.isDeclared(app))
    .map((app) => ({
      group: { alias: app.alias, label: String(app.meta['label'] ?? ''), weight: rankOf(app, builder) },
      rules: [...toRules(app), ...toRules(requireNamed(builder, 'menu', menu))],
    }));
}

function toPlace(group: Group, rules: readonly Rule[], builder: ClassicBuilder): Place {
  const own = ofType(builder, 'section');
  const named = rules.filter(([fact]) => fact === 'section').map(([, sections]) => sections);
  const sections = (named[0] ?? [...CORE_SECTIONS, ...own.map(({ alias }) => alias)]).filter(
    (section) =>
      named.every((allowed) => allowed.includes(section)) &&
      own.every((extension) => extension.alias !== section || builder.isDeclared(extension)),
  );
  return { group, sections, rules: rules.filter(([fact]) => fact !== 'section') };
}
