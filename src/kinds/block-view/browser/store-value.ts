import { hasValueList, isShownFor } from '../../../services/values/block-shapes.js';
import type { ElementProperty } from './element-types.js';
import { type BlockContexts, currentOf } from './umbraco-blocks.js';

/** Whether the user may not change a block. */
export const isReadOnly = ({ entry, property }: BlockContexts): boolean =>
  !!(currentOf(entry.readOnlyGuard?.permitted) || currentOf(property.isReadOnly));

/** One value of a block, in the shape of 14+. */
export interface NewValue {
  readonly part: 'Content' | 'Settings';
  readonly alias: string;
  readonly property: ElementProperty;
  readonly value: unknown;
}

/** Sets a value for the variant on show, and leaves the block's other values as they are. */
export function storeValue(
  { entry, manager }: BlockContexts,
  { part, alias, property, value }: NewValue,
): void {
  const data = entry[`get${part}`]?.();
  // From 15 this method still writes the flat form of 14, which is never saved (block-manager.context.ts).
  if (!data || !hasValueList(data)) return entry[`set${part}PropertyValue`](alias, value);

  const shown = manager.getVariantId?.();
  const variant = {
    culture: property.variesByCulture ? (shown?.culture ?? null) : null,
    segment: property.variesBySegment ? (shown?.segment ?? null) : null,
  };
  const old = data.values.find(
    (other) =>
      other.alias === alias && isShownFor(other, variant) && isShownFor({ alias, ...variant }, other),
  );
  const changed = { editorAlias: property.editor, alias, ...variant, ...old, value };
  const values = old
    ? data.values.map((other) => (other === old ? changed : other))
    : [...data.values, changed];
  manager[`setOne${part}`]({ ...data, values });
}
