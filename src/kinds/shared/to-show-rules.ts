import { Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly, allows, CONDITIONS, ITEM_EDITORS, valuesOf, withAlias } from './conditions.js';

/** The `show` rules of a content app that has an extension's conditions. */
export function toShowRules(
  { alias, conditions }: SourceExtension,
  warn?: (message: string) => void,
): string[] {
  allowOnly(
    conditions,
    CONDITIONS.workspace,
    CONDITIONS.entityType,
    CONDITIONS.contentType,
    CONDITIONS.admin,
  );
  const [named] = withAlias(conditions, CONDITIONS.contentType);
  const wanted = named
    ? valuesOf(named).filter((type) => allows(conditions, CONDITIONS.contentType, type))
    : [];
  // A rule with any other character makes ManifestContentAppFactory.cs throw, and then no document opens on 8-13.
  const odd = wanted.filter((type) => !/^\w+$/.test(type));
  const types = named ? wanted.filter((type) => !odd.includes(type)) : ['*'];
  const fault = `"${odd.join('", "')}" cannot be a content type's alias. Use letters, digits and underscores`;
  if (odd.length > 0 && types.length === 0) throw new Inexpressible(fault);
  if (odd.length > 0) warn?.(`On Umbraco 8-13, ${alias} is only on its other types: ${fault}.`);
  const rules = ITEM_EDITORS.filter(
    ({ workspace, entityType }) =>
      allows(conditions, CONDITIONS.workspace, workspace) &&
      allows(conditions, CONDITIONS.entityType, entityType),
  ).flatMap(({ part }) => types.map((type) => `+${part}/${type}`));
  // No rule at all would show it everywhere.
  if (rules.length === 0)
    throw new Inexpressible('they have such views only on documents, media and members');
  return withAlias(conditions, CONDITIONS.admin).length > 0 ? [...rules, '+role/admin'] : rules;
}

/** `show` rules for the bridge to apply in the browser, where it knows the open item and not the user's groups. */
export function toEditorRules(extension: SourceExtension): string[] {
  allowOnly(extension.conditions, CONDITIONS.workspace, CONDITIONS.entityType, CONDITIONS.contentType);
  return toShowRules(extension);
}
