// Umbraco 8-13 hand some values over in another form than 14+. These functions hide that from the element.
import type { PropertyEditorConfig } from '../../services/property-editor.js';

export interface EditorMeta {
  readonly propertyEditorSchemaAlias?: string;
  readonly settings?: {
    readonly properties?: readonly { readonly alias: string; readonly propertyEditorUiAlias: string }[];
    readonly defaultData?: readonly { readonly alias: string; readonly value: unknown }[];
  };
}

const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';
const isNumeric = (alias = ''): boolean => /^Umb.*\.(Integer|Decimal)$/.test(alias);

/** A frozen copy of a stored value. The server sends numbers as text, and a missing value as empty text. */
export function toElementValue(stored: unknown, { propertyEditorSchemaAlias }: EditorMeta): unknown {
  if (isBlank(stored)) return undefined;
  if (isNumeric(propertyEditorSchemaAlias)) return Number(stored);
  return JSON.parse(JSON.stringify(stored), (_, value: unknown) => Object.freeze(value));
}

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

export function toConfig(
  stored: Readonly<Record<string, unknown>> | null | undefined,
  { settings }: EditorMeta,
): PropertyEditorConfig {
  const values = new Map(settings?.defaultData?.map(({ alias, value }) => [alias, value]));
  for (const [alias, value] of Object.entries(stored ?? {})) {
    const editor = settings?.properties?.find((setting) => setting.alias === alias)?.propertyEditorUiAlias;
    if (value !== null) values.set(alias, toSetting(value, editor));
  }
  const entries = [...values].map(([alias, value]) => ({ alias, value }));
  return Object.assign(entries, {
    getValueByAlias: <T>(alias: string) => values.get(alias) as T | undefined,
    getByAlias: (alias: string) => entries.find((entry) => entry.alias === alias),
    toObject: () => Object.fromEntries(values),
  });
}

function toSetting(value: unknown, editor: string | undefined): unknown {
  if (editor === 'Umb.PropertyEditorUi.Toggle') return value === true || String(value) === '1';
  if (isNumeric(editor)) return isBlank(value) ? undefined : Number(value);
  if (editor === 'Umb.PropertyEditorUi.MultipleTextString' && Array.isArray(value)) {
    return value.map((item: { value?: unknown }) => item?.value ?? item);
  }
  return value;
}
