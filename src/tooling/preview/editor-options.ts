import { parseIfJson } from '../../services/values/json-text.js';
import { isRecord } from '../read/json.js';

/** One choice of a dropdown, a list of radio buttons or check boxes, or a colour picker. */
export interface EditorOption {
  readonly value: string;
  readonly label: string;
}

/** Reads the `items` of a data type, as 13 stores them, as its client gets them, or as 14 has them. */
export function optionsOf(items: unknown): EditorOption[] {
  const list: unknown[] = Array.isArray(items) ? items : isRecord(items) ? Object.values(items) : [];
  return list.flatMap((item) => {
    const entry = isRecord(item) ? item : { value: item };
    // A colour is stored as JSON inside the value.
    const inner = typeof entry['value'] === 'string' ? parseIfJson(entry['value']) : entry['value'];
    const { value, label } = isRecord(inner) && 'value' in inner ? inner : entry;
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    return { value: String(value), label: typeof label === 'string' ? label : String(value) };
  });
}
