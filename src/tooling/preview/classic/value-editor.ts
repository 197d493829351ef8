// Umbraco 13's DataValueEditor, which every editor from a package.manifest has. The site's culture is en-US.
import JSON5 from 'json5';
import { toInt32 } from '../whole-number.js';
import { readAsObject, readDate } from './json-net.js';

const DATE_TYPES = ['DATE', 'DATETIME', 'TIME'];

/** What is stored for a posted value. JSON is kept parsed, where Umbraco keeps its text. */
export function fromEditor(posted: unknown, valueType = 'STRING'): unknown {
  const type = valueType.toUpperCase();
  const value = readAsObject(posted) ?? null;
  if (value === null || (typeof value === 'string' && !value.trim())) return null;
  if (type === 'INT' || type === 'DECIMAL') return toNumber(value, type === 'INT');
  if (DATE_TYPES.includes(type)) return toDate(value);
  if (typeof value === 'object') return type === 'JSON' && Object.keys(value).length === 0 ? null : value;
  if (typeof value === 'number') return String(value).toUpperCase();
  if (typeof value === 'boolean' && type === 'JSON') return String(value);
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  const date = readDate(String(value));
  if (!date) return value;
  if (type === 'JSON') return JSON.stringify(date);
  return new Date(`${date.slice(0, 19)}Z`)
    .toLocaleString('en-US', { timeZone: 'UTC' })
    .replace(',', '')
    .replace(/\s/g, ' ');
}

/** What an editor gets for a stored value: text, unless that looks like JSON. */
export function toEditor(stored: unknown, valueType = 'STRING'): unknown {
  if (stored === undefined || stored === null) return '';
  if (DATE_TYPES.includes(valueType.toUpperCase())) return toDate(stored) ?? '';
  const text = typeof stored === 'object' ? JSON.stringify(stored) : String(stored);
  if (!/^(\{.*\}|\[.*\])$/s.test(text.trim())) return text;
  try {
    return readAsObject(JSON5.parse(text));
  } catch {
    return text;
  }
}

function toNumber(value: unknown, isWhole: boolean): number | null {
  const text = typeof value === 'string' ? value.trim().replace(',', '.') : undefined;
  if (typeof value === 'object' || (text !== undefined && !/^[+-]?(\d+\.?\d*|\.\d+)$/.test(text)))
    return null;
  const number = Number(text ?? value);
  return isWhole ? toInt32(number) : number;
}

function toDate(value: unknown): string | null {
  if (typeof value !== 'string') return null;
  const text = value.trim().replace(/^(?=\d\d?:\d\d)/, `${new Date().toJSON().slice(0, 10)} `);
  if (!/^(\d{4}-\d\d?-\d\d?|\d\d?\/\d\d?\/\d{4})/.test(text)) return null;
  const hasZone = /:\d\d(\.\d+)?\s*(Z|[+-]\d\d:?\d\d)$/.test(text);
  const date = new Date(hasZone ? text : `${text.replace('T', ' ')} UTC`).toJSON() as string | null;
  return date && date.slice(0, 19).replace('T', ' ');
}
