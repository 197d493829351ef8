// Umbraco 8-13 hand some values over in another form than 14+. These functions hide that from the element.
import type { PropertyEditorConfig } from '../../services/property-editor.js';
import { type DeclaredSettings, toModernSettings } from '../shared/property-settings.js';

/** A copy of a value, for Umbraco to change and to save. */
export function toModelValue(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null), (_, part: unknown) => keepingDollarKeys(part));
}

/**
 * Before a POST, Umbraco deep-copies the data and sets every key that starts with `$` to `undefined`
 * (donotpostdollarvariablesrequest.interceptor.js). `angular.copy` keeps an object's prototype, so a `toJSON` that
 * is put there reaches the copy, and can write the keys back.
 */
function keepingDollarKeys(part: unknown): unknown {
  if (typeof part !== 'object' || part === null) return part;
  const kept = Object.entries(part).filter(([key]) => key.startsWith('$'));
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
