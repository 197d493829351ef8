// A data type keeps its settings as the version that saved them wrote them: the upgrade to 14 converts none.
import { isBlank } from './property-values.js';

/** One of a data type's settings. */
export interface Setting {
  readonly alias: string;
  readonly value: unknown;
}

/** `meta.settings` of a property editor's UI. */
export interface DeclaredSettings {
  readonly properties?: readonly { readonly alias: string; readonly propertyEditorUiAlias: string }[];
  readonly defaultData?: readonly Setting[];
}

/** The settings whose values have another shape on 8-13 than on 14+. */
export type SettingKind = 'toggle' | 'number' | 'list';

const KINDS: Readonly<Record<string, SettingKind>> = {
  'Umb.PropertyEditorUi.Toggle': 'toggle',
  'Umb.PropertyEditorUi.Integer': 'number',
  'Umb.PropertyEditorUi.Decimal': 'number',
  'Umb.PropertyEditorUi.MultipleTextString': 'list',
};

/** The kind of a setting, by the UI that edits it. */
export const kindOf = (alias: string, { properties }: DeclaredSettings): SettingKind | undefined =>
  KINDS[properties?.find((setting) => setting.alias === alias)?.propertyEditorUiAlias ?? ''];

const lowerFirst = (key: string): string => key.charAt(0).toLowerCase() + key.slice(1);

/**
 * The stored settings under the keys that the editor declares. The upgrade lowers the first letter of each key for
 * an editor with `Umbraco.` in its alias (MigrateDataTypeConfigurations.cs).
 */
export function withDeclaredKeys(stored: readonly Setting[], declared: DeclaredSettings): Setting[] {
  const keys = [...(declared.properties ?? []), ...(declared.defaultData ?? [])].map(({ alias }) => alias);
  const missing = keys.filter((key) => !stored.some(({ alias }) => alias === key));
  function declaredKey(alias: string): string {
    if (keys.includes(alias)) return alias;
    return missing.find((key) => lowerFirst(key) === alias) ?? alias;
  }
  return stored.map(({ alias, value }) => ({ alias: declaredKey(alias), value }));
}

/** A setting's value as Umbraco 14+ would have stored it. */
export function toModernSetting(value: unknown, kind: SettingKind | undefined): unknown {
  if (kind === 'toggle') return /^(1|true)$/i.test(String(value));
  if (kind === 'number') return isBlank(value) ? undefined : Number(value);
  if (kind === 'list' && Array.isArray(value))
    return value.map((item: { value?: unknown } | null) => item?.value ?? item);
  return value;
}

/** The settings in the shapes of 14+, over their defaults. No server from 14 on fills those in. */
export function toModernSettings(stored: readonly Setting[], declared: DeclaredSettings = {}): Setting[] {
  const values = new Map<string, unknown>();
  for (const { alias, value } of [...(declared.defaultData ?? []), ...withDeclaredKeys(stored, declared)]) {
    const kind = kindOf(alias, declared);
    if (value !== null && value !== undefined) values.set(alias, toModernSetting(value, kind));
    // The server of 14+ stores an emptied list as null.
    else if (kind === 'list') values.set(alias, []);
  }
  return Array.from(values, ([alias, value]) => ({ alias, value }));
}
