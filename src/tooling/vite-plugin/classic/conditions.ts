import { CORE_SECTIONS, toClassicSection } from '../../../services/identifiers/sections.js';
import type { Condition, SourceExtension } from '../source-extension.js';

/** Says why Umbraco 8-13 cannot have an extension. Leaving it out is the only choice that shows it to nobody new. */
export class Inexpressible extends Error {}

const SECTION = 'Umb.Condition.SectionAlias';
const PERMISSION = 'Umb.Condition.SectionUserPermission';
const ADMIN = 'Umb.Condition.CurrentUser.IsAdmin';
const WORKSPACE = 'Umb.Condition.WorkspaceAlias';
const ENTITY_TYPE = 'Umb.Condition.WorkspaceEntityType';
const CONTENT_TYPE = 'Umb.Condition.WorkspaceContentTypeAlias';

const EDITORS = [
  { part: 'content', workspace: 'Umb.Workspace.Document', entityType: 'document' },
  { part: 'media', workspace: 'Umb.Workspace.Media', entityType: 'media' },
  { part: 'member', workspace: 'Umb.Workspace.Member', entityType: 'member' },
];

const valuesOf = ({ match, oneOf }: Condition): string[] => [match ?? oneOf ?? []].flat().map(String);
const only = (conditions: readonly Condition[], wanted: string): Condition[] =>
  conditions.filter(({ alias }) => alias === wanted);

/** Whether every condition with an alias accepts a value. */
const allows = (conditions: readonly Condition[], alias: string, value: string): boolean =>
  only(conditions, alias).every((condition) => valuesOf(condition).includes(value));

export function allowOnly(conditions: readonly Condition[], ...known: string[]): void {
  const other = conditions.find(({ alias }) => !known.includes(alias));
  if (other) throw new Inexpressible(`they have nothing like its condition ${other.alias}`);
}

export function checkSectionConditions({ alias, conditions }: SourceExtension): void {
  // Umbraco 8-13 always ask for the permission to the section itself.
  allowOnly(
    conditions.filter((condition) => condition.alias !== PERMISSION || valuesOf(condition).join() !== alias),
  );
}

export function toDashboardRules(
  { conditions }: SourceExtension,
  ownSections: readonly string[],
): { sections: string[]; access: object[] } {
  allowOnly(conditions, SECTION, PERMISSION, ADMIN);
  const [named] = only(conditions, SECTION);
  const sections = (named ? valuesOf(named) : [...CORE_SECTIONS, ...ownSections]).filter((section) =>
    allows(conditions, SECTION, section),
  );
  if (sections.length === 0)
    throw new Inexpressible('its conditions name no section. Give "match" or "oneOf"');
  const access = [
    ...only(conditions, PERMISSION).map((condition) => ({
      grantBySection: toClassicSection(valuesOf(condition).join()),
    })),
    ...only(conditions, ADMIN).map(() => ({ grant: 'admin' })),
  ];
  if (access.length > 1)
    throw new Inexpressible('they would admit a user who meets just one of its conditions on users');
  return { sections: sections.map(toClassicSection), access };
}

/** A content app's `show` rules. */
export function toShowRules(
  { alias, conditions }: SourceExtension,
  warn?: (message: string) => void,
): string[] {
  allowOnly(conditions, WORKSPACE, ENTITY_TYPE, CONTENT_TYPE, ADMIN);
  const [named] = only(conditions, CONTENT_TYPE);
  const wanted = named ? valuesOf(named).filter((type) => allows(conditions, CONTENT_TYPE, type)) : [];
  // No type has such an alias, and with a rule for one Umbraco 8-13 open no document at all.
  const odd = wanted.filter((type) => !/^\w+$/.test(type));
  const types = named ? wanted.filter((type) => !odd.includes(type)) : ['*'];
  const fault = `"${odd.join('", "')}" cannot be a content type's alias. Use letters, digits and underscores`;
  if (odd.length > 0 && types.length === 0) throw new Inexpressible(fault);
  if (odd.length > 0) warn?.(`On Umbraco 8-13, ${alias} is only on its other types: ${fault}.`);
  const rules = EDITORS.filter(
    ({ workspace, entityType }) =>
      allows(conditions, WORKSPACE, workspace) && allows(conditions, ENTITY_TYPE, entityType),
  ).flatMap(({ part }) => types.map((type) => `+${part}/${type}`));
  // No rule at all would show it everywhere.
  if (rules.length === 0)
    throw new Inexpressible('they have such views only on documents, media and members');
  return only(conditions, ADMIN).length > 0 ? [...rules, '+role/admin'] : rules;
}

/** The same rules, for the browser to apply. It knows the editor, and not the user's groups. */
export function toEditorRules(extension: SourceExtension): string[] {
  allowOnly(extension.conditions, WORKSPACE, ENTITY_TYPE, CONTENT_TYPE);
  return toShowRules(extension);
}
