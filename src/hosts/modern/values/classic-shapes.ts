// An AngularJS view gets its value and its settings as the server of 13 would have sent them.
import { parseIfJson } from '../../../services/values/json-text.js';
import { isNumberType, mayKeepLists } from '../../../services/values/value-types.js';
import type { ClassicEditor } from '../../shared/plugin.js';
import {
  type DeclaredSettings,
  kindOf,
  type Setting,
  toModernSetting,
  withDeclaredKeys,
} from '../../shared/property-settings.js';

/**
 * A stored value as 13 would send it. It reads stored text as JSON wherever it can, and sends numbers as text
 * (DataValueEditor.cs).
 */
export function toClassicValue(stored: unknown, valueType: string | undefined): unknown {
  if (typeof stored === 'number' && isNumberType(valueType)) return String(stored);
  return typeof stored === 'string' && mayKeepLists(valueType) ? parseIfJson(stored) : stored;
}

/** A data type's settings as 13 would send them, with the defaults filled in. */
export function toClassicSettings(
  stored: readonly Setting[],
  declared: DeclaredSettings | undefined = {},
  { defaultConfig, isInCSharp }: ClassicEditor,
): Setting[] {
  const defaults = new Map([
    ...(declared.defaultData ?? []).map(({ alias, value }) => [alias, value] as const),
    ...Object.entries(defaultConfig ?? {}),
  ]);

  function convert(alias: string, value: unknown): unknown {
    const kind = kindOf(alias, declared);
    if (kind === 'list' && Array.isArray(value))
      return value.map((item: unknown) => (typeof item === 'object' ? item : { value: item }));
    if (kind !== 'toggle') return value;
    const byDefault = defaults.get(alias);
    // A `bool` in a C# class reached the view as one.
    if (isInCSharp && typeof byDefault === 'boolean') return toModernSetting(value, kind);
    // 13's toggle writes "1" or "0", but leaves an untouched default as the plugin wrote it.
    if (typeof value !== 'boolean' || value === byDefault) return value;
    // "0" counts as true in a condition, which a view whose default is `true` does not expect.
    if (!value && byDefault === true) return false;
    return value ? '1' : '0';
  }

  const values = new Map(defaults);
  for (const { alias, value } of withDeclaredKeys(stored, declared)) {
    // 13 does not store a blank setting, so its default applies. 14+ store an emptied list as null.
    const isBlank = value === undefined || value === null || (typeof value === 'string' && !value.trim());
    if (!isBlank) values.set(alias, value);
    else if (value === null && kindOf(alias, declared) === 'list') values.set(alias, []);
  }
  return Array.from(values, ([alias, value]) => ({ alias, value: convert(alias, value) }));
}
