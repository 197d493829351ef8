// An AngularJS view gets its value and its settings as the server of 13 would have sent them.
import { parseIfJson } from '../../../services/shared/json-text.js';
import { isNumberType, isTextType } from '../../../services/shared/value-types.js';
import {
  type DeclaredSettings,
  kindOf,
  type Setting,
  type SettingKind,
  withDeclaredKeys,
} from '../../shared/property-settings.js';

/** 13 reads stored text as JSON wherever it can, and sends numbers as text (DataValueEditor.cs). */
export function toClassicValue(stored: unknown, valueType: string | undefined): unknown {
  if (typeof stored === 'number' && isNumberType(valueType)) return String(stored);
  return typeof stored === 'string' && isTextType(valueType) ? parseIfJson(stored) : stored;
}

/** The settings over their defaults. `classicDefaults` are those that the editor has on 8-13, where it says so. */
export function toClassicSettings(
  stored: readonly Setting[],
  declared: DeclaredSettings = {},
  classicDefaults: Readonly<Record<string, unknown>> = {},
): Setting[] {
  const defaults = new Map([
    ...(declared.defaultData ?? []).map(
      ({ alias, value }) => [alias, toClassicSetting(value, kindOf(alias, declared), value)] as const,
    ),
    ...Object.entries(classicDefaults),
  ]);
  const values = new Map(defaults);
  for (const { alias, value } of withDeclaredKeys(stored, declared)) {
    const kind = kindOf(alias, declared);
    // 13 does not store a blank setting, so its default applies. 14+ store an emptied list as null.
    const isBlank = value === undefined || value === null || (typeof value === 'string' && !value.trim());
    if (!isBlank) values.set(alias, toClassicSetting(value, kind, defaults.get(alias)));
    else if (kind === 'list' && value === null) values.set(alias, []);
  }
  return Array.from(values, ([alias, value]) => ({ alias, value }));
}

function toClassicSetting(value: unknown, kind: SettingKind | undefined, byDefault: unknown): unknown {
  if (kind === 'list' && Array.isArray(value)) {
    return value.map((item: unknown) => (typeof item === 'object' ? item : { value: item }));
  }
  if (kind !== 'toggle' || typeof value !== 'boolean') return value;
  // 13's toggle writes "1" or "0", but leaves an untouched default as the plugin wrote it.
  if (value === byDefault) return value;
  // "0" counts as true in a condition, which a view whose default is `true` does not expect.
  if (!value) return typeof byDefault === 'boolean' ? false : '0';
  return '1';
}
