// Puts what a server answered to a save into the model that a view is bound to (contenteditinghelper.service.js).
import { oldWindow } from '../../../page/modern/old-window.js';

interface Property {
  readonly alias: string;
  value: unknown;
  onValueChanged?(value: unknown, before: unknown): void;
}

/** A plugin's own entity, which may have tabs and variants as Umbraco's content has. */
export interface Entity extends Record<string, unknown> {
  readonly tabs?: readonly { readonly properties?: readonly Property[] }[];
  readonly variants?: readonly Entity[];
}

/** Editors hold on to these, or the server sends them in another form. */
const KEPT = /^(variants|tabs|properties|apps|createDateFormatted|(release|expire)Date(Formatted)?)$/;

/** The properties of all an entity's tabs. */
export const getAllProps = ({ tabs }: Entity): Property[] =>
  (tabs ?? []).flatMap(({ properties }) => properties ?? []);

/** Gives the properties whose values the server changed. Of an entity's variants, only those marked `save` count. */
export function reBindChangedProperties(shown: Entity, saved: Entity): Property[] {
  for (const [name, value] of Object.entries(saved))
    if (!KEPT.test(name) && !oldWindow.angular.equals(shown[name], value)) shown[name] = value;
  if (!shown.variants) return rebindValues(shown, saved);
  return shown.variants.flatMap((variant, index) =>
    variant['save'] ? reBindChangedProperties(variant, saved.variants?.[index] ?? {}) : [],
  );
}

function rebindValues(shown: Entity, saved: Entity): Property[] {
  const values = new Map(getAllProps(saved).map(({ alias, value }) => [alias, value]));
  const changed = getAllProps(shown).filter(
    ({ alias, value }) => values.has(alias) && !oldWindow.angular.equals(value, values.get(alias)),
  );
  for (const property of changed) {
    const before = property.value;
    property.value = values.get(property.alias);
    property.onValueChanged?.(property.value, before);
  }
  return changed;
}
