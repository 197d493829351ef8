import { Inexpressible } from '../../tooling/model/classic-form.js';
import type { Condition } from '../../tooling/model/source-extension.js';

/** The conditions of Umbraco 14+ that have a counterpart on 8-13. */
export const CONDITIONS = {
  section: 'Umb.Condition.SectionAlias',
  sectionPermission: 'Umb.Condition.SectionUserPermission',
  admin: 'Umb.Condition.CurrentUser.IsAdmin',
  workspace: 'Umb.Condition.WorkspaceAlias',
  entityType: 'Umb.Condition.WorkspaceEntityType',
  contentType: 'Umb.Condition.WorkspaceContentTypeAlias',
} as const;

/** The editors that both generations have: `part` names one in a `show` rule, and the rest in a condition. */
export const ITEM_EDITORS = [
  { part: 'content', workspace: 'Umb.Workspace.Document', entityType: 'document' },
  { part: 'media', workspace: 'Umb.Workspace.Media', entityType: 'media' },
  { part: 'member', workspace: 'Umb.Workspace.Member', entityType: 'member' },
] as const;

/** Admits only administrators. */
export const ADMIN_ONLY: Condition = { alias: CONDITIONS.admin };

/** A condition that any of some values meets. */
export const anyOf = (alias: string, values: readonly string[]): Condition =>
  values.length === 1 ? { alias, match: values[0] } : { alias, oneOf: values };

/** Admits the users who may open a section. */
export const mayOpenSection = (section: string): Condition => anyOf(CONDITIONS.sectionPermission, [section]);

/** The values that meet a condition. */
export const valuesOf = ({ match, oneOf }: Condition): string[] => [match ?? oneOf ?? []].flat().map(String);

/** The conditions that have an alias. */
export const withAlias = (conditions: readonly Condition[], wanted: string): Condition[] =>
  conditions.filter(({ alias }) => alias === wanted);

/** Whether every condition with an alias accepts a value. */
export const allows = (conditions: readonly Condition[], alias: string, value: string): boolean =>
  withAlias(conditions, alias).every((condition) => valuesOf(condition).includes(value));

/** Leaves an extension out of Umbraco 8-13 if it has any condition but the `known` ones. */
export function allowOnly(conditions: readonly Condition[], ...known: string[]): void {
  const other = conditions.find(({ alias }) => !known.includes(alias));
  if (other) throw new Inexpressible(`they have nothing like its condition ${other.alias}`);
}
