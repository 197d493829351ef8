import type { Details, Fact, Rule } from '../../hosts/classic/umbraco-api/details.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly, CONDITIONS, valuesOf } from './conditions.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from './parts.js';

const FACTS: Readonly<Record<string, Fact>> = {
  [CONDITIONS.section]: 'section',
  [CONDITIONS.sectionPermission]: 'userSection',
  [CONDITIONS.admin]: 'userGroup',
  [CONDITIONS.workspace]: 'workspace',
  [CONDITIONS.entityType]: 'entityType',
};

/**
 * An extension's conditions, as rules for the bundle to apply on 8-13. It may have those on the section and the user,
 * and the `others`. With any other it is left out.
 */
export function toRules({ conditions }: SourceExtension, ...others: string[]): Rule[] {
  allowOnly(conditions, CONDITIONS.section, CONDITIONS.sectionPermission, CONDITIONS.admin, ...others);
  return conditions.map((condition) => [
    FACTS[condition.alias]!,
    condition.alias === CONDITIONS.admin ? ['admin'] : valuesOf(condition),
  ]);
}

/** The plugin's extensions of a type. */
export const ofType = ({ extensions }: ClassicBuilder, type: string): SourceExtension[] =>
  extensions.filter((extension) => extension.type === type);

/** The extension that another one names, which is left out if that one is. */
export function requireNamed(builder: ClassicBuilder, type: string, alias: unknown): SourceExtension {
  const found = ofType(builder, type).find((extension) => extension.alias === alias);
  if (!found) throw new Inexpressible(`the plugin has no ${type} "${String(alias)}"`);
  if (!builder.isDeclared(found)) throw new Inexpressible(`its ${type} ${found.alias} is absent`);
  return found;
}

/** An extension's `kind`, or `default`. It is left out unless that is one of the `known`. */
export function requireKind({ manifest }: SourceExtension, ...known: string[]): string {
  const kind = String(manifest['kind'] ?? 'default');
  if (!known.includes(kind)) throw new Inexpressible(`they have nothing like its kind "${kind}"`);
  return kind;
}

/** Whether an entry names an element or a class. */
export const hasOwnCode = ({ manifest }: SourceExtension): boolean =>
  ['element', 'elementName', 'js', 'api'].some((field) => field in manifest);

/** Leaves out a part of the sidebar that has code of its own, since that may hide what the default would show. */
export function refuseOwnCode(extension: SourceExtension): void {
  if (hasOwnCode(extension))
    throw new Inexpressible('they draw the sidebar themselves, and cannot use its own element or api');
}

/** The texts in a field that holds a list. */
export const textsOf = (list: unknown): string[] => [list ?? []].flat().map(String);

/** The entity types that a tree item or an action is for. */
export const typesOf = ({ manifest }: SourceExtension): string[] => textsOf(manifest['forEntityTypes']);

/** What the bundle needs to follow a link into one of the plugin's sections. */
export const ownSections = (builder: ClassicBuilder): Details['sections'] =>
  Object.fromEntries(ofType(builder, 'section').map(({ alias, meta }) => [meta['pathname'], alias]));

/** A kind that Umbraco 14+ run as it is written, and that only 8-13 need the bridge for. */
export const nativeKind = (type: string, classic: Kind['classic']): Kind => ({
  type,
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'optional', mayBeInCSharp: false },
  classic,
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
});
