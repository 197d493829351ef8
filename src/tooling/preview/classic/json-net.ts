// What Json.NET, with the settings of Umbraco 8-13, does to JSON that it reads as an `object`. The server is in UTC.
import { isRecord } from '../../read/json.js';

const ISO_DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d{1,7})?(Z|[+-]\d\d:?\d\d)?$/;

/** The date that Json.NET takes a text for, as it writes that date. */
export function readDate(text: string): string | undefined {
  const [, milliseconds] = /^\/Date\((-?\d+)\)\/$/.exec(text) ?? [];
  const iso = milliseconds && new Date(Number(milliseconds)).toJSON();
  const [, time, fraction = '', zone = ''] = ISO_DATE.exec(iso || text) ?? [];
  const date = time && (new Date(time + (zone || 'Z')).toJSON() as string | null);
  if (!date) return undefined;
  return date.slice(0, 19) + fraction.replace(/\.?0*$/, '') + (zone.length > 1 ? '+00:00' : zone);
}

/** A value with its dates rewritten, and without the keys at its start that Json.NET takes for its own. It may throw. */
export function readAsObject(value: unknown): unknown {
  const read = withDatesRead(value);
  if (!isRecord(read)) return read;
  const entries = Object.entries(read);
  while (/^\$(type|id|ref|values)$/.test(entries[0]?.[0] ?? '')) {
    const [key, item] = entries.shift()!;
    if (key === '$ref' && item === null) continue;
    const isWhole = key === '$ref' || key === '$values';
    if ((isWhole && entries.length > 0) || (key === '$type' && typeof item === 'object'))
      throw new Error(
        `Umbraco's Json.NET cannot read a value that starts with this "${key}". Put another key first.`,
      );
    if (isWhole) return key === '$ref' ? null : item;
  }
  return Object.fromEntries(entries);
}

function withDatesRead(value: unknown): unknown {
  if (typeof value === 'string') return readDate(value) ?? value;
  if (Array.isArray(value)) return value.map(withDatesRead);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withDatesRead(item)]));
}
