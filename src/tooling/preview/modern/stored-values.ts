// The database keeps a value as text. The sample site shows it as the list, object or number that the text stands for.
import { parseIfJson, stringifyIfJson } from '../../../services/values/json-text.js';
import { isNumberType, isTextType, VALUE_TYPES } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import { RICH_TEXT } from './core-editors.js';
import type { Property, SiteTypes } from './properties.js';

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

/** Applies a conversion to a property's value, or to each value in its blocks and their settings. */
export function convertValue(
  types: SiteTypes,
  property: Property,
  value: unknown,
  convert: Conversion,
): unknown {
  const schema = property.dataType.editorAlias;
  const parsed = typeof value === 'string' ? parseIfJson(value) : value;
  if (isRecord(parsed) && /^Umbraco\.Block(List|Grid)$/.test(schema))
    return convertBlocks(types, parsed, convert);
  if (isRecord(parsed) && schema === RICH_TEXT && isRecord(parsed['blocks']))
    return { ...parsed, blocks: convertBlocks(types, parsed['blocks'], convert) };
  return convert(value, schema);
}

function convertBlocks(types: SiteTypes, blocks: Record<string, unknown>, convert: Conversion): object {
  function convertBlock(block: Record<string, unknown>): object {
    const type = types.elementTypes.find(({ key }) => key === block['contentTypeKey']);
    const find = (alias: unknown): Property | undefined =>
      type?.properties.find((known) => known.alias === alias);
    // Umbraco 14 keeps a block's values in the block itself, and later versions in a list.
    if (!Array.isArray(block.values)) {
      const entries = Object.entries(block).map(([alias, inner]) => {
        const known = find(alias);
        return [alias, known ? convertValue(types, known, inner, convert) : inner];
      });
      return Object.fromEntries(entries) as object;
    }
    const values = block.values.filter(isRecord).map((entry) => {
      const known = find(entry.alias);
      if (!known) return entry;
      return {
        ...entry,
        editorAlias: known.dataType.editorAlias,
        value: convertValue(types, known, entry.value, convert),
      };
    });
    return { ...block, values };
  }

  const converted = { ...blocks };
  for (const name of ['contentData', 'settingsData']) {
    const list = blocks[name];
    if (Array.isArray(list)) converted[name] = list.filter(isRecord).map(convertBlock);
  }
  return converted;
}
