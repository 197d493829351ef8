// What the server of Umbraco 14+ does to a value on its way in and out, faults included.
// It follows JsonObjectConverter.cs and DataValueEditor.cs. spec/hosts/value-table.js holds it to the real server.
import { parseIfJson } from '../../../services/values/json-text.js';
import { VALUE_TYPES } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import { toInt32 } from '../whole-number.js';
import { toStored } from './stored-values.js';

/** What the database gets for a posted value. */
export function fromEditor(posted: unknown, schema: string): string | null {
  const valueType = VALUE_TYPES[schema];
  // An editor in C# may have a conversion of its own, which is not copied here.
  if (!valueType) return toStored(posted);
  const value = readJson(posted);
  if (value === null || (typeof value === 'string' && !value.trim())) return null;

  switch (valueType) {
    case 'JSON':
      return isRecord(value) && Object.keys(value).length === 0 ? null : toStored(value);
    case 'INT':
      return isNumeric(value) ? toStored(toInt32(Number(value))) : null;
    case 'DECIMAL':
      return isNumeric(value) ? String(Number(value)) : null;
    case 'DATETIME':
    case 'TIME':
      return toDateText(value);
    default:
      return toDotNetText(value);
  }
}

/** What the client gets for a value in the database. */
export function toEditor(stored: string | null, schema: string, major: number): unknown {
  if (stored === null) return '';
  if (schema === 'Umbraco.Integer' || schema === 'Umbraco.Decimal') return Number(stored);
  // Plain.String stopped reading JSON in 17.6 and 18.1. The preview's 17 is older, and its 18 newer.
  const isTextOnly =
    /^Umbraco\.Text(Box|Area)$/.test(schema) || (schema === 'Umbraco.Plain.String' && major >= 18);
  if (isTextOnly) return stored;
  const value = parseIfJson(stored);
  if (VALUE_TYPES[schema]) return readJson(value);
  return /^(true|false)$/.test(stored) ? stored === 'true' : value;
}

/** The server reads an empty list as null, and leaves it out of a list around it. It does not look inside objects. */
function readJson(value: unknown): unknown {
  if (!Array.isArray(value)) return value ?? null;
  const items = value.filter((item) => item === null || readJson(item) !== null).map(readJson);
  return items.length > 0 ? items : null;
}

/** .NET's `ToString`, which for most lists gives the name of their type. */
function toDotNetText(value: unknown): string | null {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return Array.isArray(value) && !value.every(isRecord) ? dotNetTypeOf(value) : toStored(value);
}

function dotNetTypeOf(value: unknown): string {
  if (typeof value === 'string') return 'System.String';
  if (typeof value === 'boolean') return 'System.Boolean';
  if (typeof value === 'number') return Number.isInteger(value) ? 'System.Int32' : 'System.Double';
  if (!Array.isArray(value)) return 'System.Object';
  const [first, ...others] = new Set(value.map(dotNetTypeOf));
  return `System.Collections.Generic.List\`1[${others.length === 0 ? first : 'System.Object'}]`;
}

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && /^\s*-?\d+(\.\d+)?\s*$/.test(value));

/** A date loses its fractions of a second, and a time alone gets today's date. */
function toDateText(value: unknown): string | null {
  const pattern = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/;
  const match = typeof value === 'string' ? pattern.exec(value) : null;
  if (!match) return null;
  const [, day = new Date().toISOString().slice(0, 10), time = '00:00', seconds = ':00', zone = 'Z'] = match;
  const date = new Date(`${day}T${time}${seconds}${zone}`);
  return Number.isNaN(date.getTime()) ? null : date.toISOString().slice(0, 19).replace('T', ' ');
}
