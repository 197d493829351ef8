// Umbraco 8-13 hand some values over in another form than 14+. These functions hide that from the element.
import type { PropertyEditorConfig } from '../../services/property-editor.js';
import { type DeclaredSettings, toModernSettings } from '../shared/property-settings.js';

/** A copy of a value, for Umbraco to change and to save. */
export function toModelValue(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null), (_, part: unknown) => keepingDollarKeys(part));
}

/** Saving blanks every key that starts with `$` in a deep copy. A copy keeps its prototype, and so this `toJSON`. */
function keepingDollarKeys(part: unknown): unknown {
  const kept =
    typeof part === 'object' ? Object.entries(part ?? {}).filter(([key]) => key.startsWith('$')) : [];
  if (kept.length === 0) return part;
  function toJSON(this: Record<string, unknown>): object {
    const blanked = kept.filter(([key]) => key in this && this[key] === undefined);
    return { ...this, ...Object.fromEntries(blanked) };
  }
  return Object.setPrototypeOf(part, Object.defineProperty({}, 'toJSON', { value: toJSON }));
}

/** A data type's settings, with the members of the collection that 14+ give an editor. */
export function toConfig(
  stored: Readonly<Record<string, unknown>> | null | undefined,
  declared: DeclaredSettings | undefined,
): PropertyEditorConfig {
  const settings = toModernSettings(
    Object.entries(stored ?? {}).map(([alias, value]) => ({ alias, value })),
    declared,
  );
  const values = new Map(settings.map(({ alias, value }) => [alias, value]));
  return Object.assign(settings, {
    getValueByAlias: <T>(alias: string) => values.get(alias) as T | undefined,
    getByAlias: (alias: string) => settings.find((setting) => setting.alias === alias),
    toObject: () => Object.fromEntries(values),
  });
}
