// The database keeps a value as text. The sample site shows it as the list, object or number that the text stands for.
import { parseIfJson, stringifyIfJson } from '../../../services/values/json-text.js';
import { isNumberType, isTextType, VALUE_TYPES } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import type { Property } from './properties.js';

/** Converts one value that is not a list of blocks. */
export type Conversion = (value: unknown, schema: string) => unknown;

/** What the database holds for a sample value, or `null` for nothing. */
export const toStored = (sample: unknown): string | null =>
  sample === undefined || sample === null ? null : String(stringifyIfJson(sample));

/** The sample value for what the database holds. Text stays text wherever reading it as JSON would respell it. */
export function toSample(stored: unknown, schema: string): unknown {
  if (typeof stored !== 'string') return stored;
  if (isNumberType(VALUE_TYPES[schema])) return Number(stored);
  const parsed = parseIfJson(stored);
  return isTextType(VALUE_TYPES[schema]) && stringifyIfJson(parsed) !== stored ? stored : parsed;
}

/** Applies a conversion to a property's value, or to each value in its blocks. */
export function convertValue(property: Property, value: unknown, convert: Conversion): unknown {
  const blocks = typeof value === 'string' ? parseIfJson(value) : value;
  if (property.block.length === 0 || !isRecord(blocks) || !Array.isArray(blocks.contentData)) {
    return convert(value, property.dataType.editorAlias);
  }

  function convertInner(alias: unknown, inner: unknown): unknown {
    const known = property.block.find((candidate) => candidate.alias === alias);
    return known ? convertValue(known, inner, convert) : inner;
  }
  // Umbraco 14 keeps a block's values in the block itself, and later versions in a list.
  const contentData = blocks.contentData.filter(isRecord).map((block) =>
    Array.isArray(block.values)
      ? {
          ...block,
          values: block.values
            .filter(isRecord)
            .map((entry) => ({ ...entry, value: convertInner(entry.alias, entry.value) })),
        }
      : Object.fromEntries(Object.entries(block).map(([key, inner]) => [key, convertInner(key, inner)])),
  );
  return { ...blocks, contentData };
}
