import { UPGRADED_SCHEMAS, VALUE_TYPES } from '../../../services/values/value-types.js';
import { isRecord } from '../../read/json.js';
import { type SourceExtension, withCamelKeys } from '../source-extension.js';
import type { Labels } from './labels.js';

/** Whether an editor's schema is none of Umbraco's. */
export const hasOwnSchema = ({ type, meta }: SourceExtension): boolean =>
  type === 'propertyEditorUi' && !Object.hasOwn(VALUE_TYPES, String(meta['propertyEditorSchemaAlias']));

/** Whether a `[DataEditor]` declares an editor on 8-13, and so holds the URL of its view. */
export const isNamedByCSharp = (extension: SourceExtension): boolean =>
  extension.isInCSharp || hasOwnSchema(extension);

/** The editors of settings on 14+, each with its counterpart on 8-13. */
export const SETTING_VIEWS: Readonly<Record<string, string>> = {
  'Umb.PropertyEditorUi.TextBox': 'textstring',
  'Umb.PropertyEditorUi.TextArea': 'textarea',
  'Umb.PropertyEditorUi.Toggle': 'boolean',
  'Umb.PropertyEditorUi.Integer': 'number',
  'Umb.PropertyEditorUi.Decimal': 'decimal',
  'Umb.PropertyEditorUi.MultipleTextString': 'multivalues',
};

interface Settings {
  readonly properties?: readonly {
    alias: string;
    label?: string;
    description?: string;
    propertyEditorUiAlias: string;
  }[];
  readonly defaultData?: readonly { alias: string; value: unknown }[];
}

export function toPropertyEditor(
  extension: SourceExtension,
  view: string,
  labels: Labels,
  warn: (message: string) => void,
): Record<string, unknown> {
  const { alias, name, meta } = extension;
  const { properties = [], defaultData = [] } = (meta['settings'] ?? {}) as Settings;
  const fields = (extension.classic['prevalues'] ? [] : properties).flatMap(
    ({ alias: key, label, description, propertyEditorUiAlias }) => {
      const view = SETTING_VIEWS[propertyEditorUiAlias];
      if (view)
        return [
          { key, view, label: labels.english(label, key), description: labels.english(description, '') },
        ];
      warn(
        `The setting "${key}" of ${alias} cannot be edited on Umbraco 8-13: they have no ${propertyEditorUiAlias}.`,
      );
      return [];
    },
  );
  const defaults = defaultData.map(({ alias: key, value }) => {
    const isList =
      Array.isArray(value) && fields.some((field) => field.key === key && field.view === 'multivalues');
    return [key, isList ? value.map((item: unknown) => ({ value: item })) : value];
  });
  return {
    alias,
    name: labels.english(meta['label'], name),
    icon: meta['icon'],
    group: labels.english(meta['group'], 'common'),
    supportsReadOnly: meta['supportsReadOnly'] === true,
    editor: { view, valueType: VALUE_TYPES[String(meta['propertyEditorSchemaAlias'])] },
    prevalues: { fields },
    defaultConfig: Object.fromEntries(defaults),
  };
}

const isValueType = (given: unknown): boolean => Object.hasOwn(UPGRADED_SCHEMAS, String(given).toUpperCase());

/** An editor's entry with the author's `classic` fields over it, each where Umbraco 8-13 look for it. */
export function withClassicFields(
  derived: Record<string, unknown>,
  { alias, classic }: SourceExtension,
  warn: (message: string) => void,
): Record<string, unknown> {
  const entry = { ...derived, ...classic };
  const given = classic['editor'] ?? {};
  if (isRecord(given)) {
    // Umbraco ignores `supportsReadOnly` under `editor`, where many manifests have it.
    const { supportsReadOnly, ...editor } = withCamelKeys(given);
    entry['supportsReadOnly'] =
      classic['supportsReadOnly'] ?? supportsReadOnly ?? derived['supportsReadOnly'];
    if (editor['valueType'] !== undefined && !isValueType(editor['valueType'])) {
      warn(
        `Umbraco 8-13 have no value type ${String(editor['valueType'])}, so ${alias} has that of its schema.`,
      );
      delete editor['valueType'];
    }
    entry['editor'] = { ...(derived['editor'] as object), ...editor };
  }
  const { prevalues } = entry;
  if (isRecord(prevalues) && Array.isArray(prevalues['fields']))
    entry['prevalues'] = { ...prevalues, fields: prevalues['fields'].map(completeSetting) };
  return entry;
}

/** Umbraco 8-13 ignore a manifest in which a setting lacks a label or a view. */
function completeSetting(setting: unknown): unknown {
  if (!isRecord(setting)) return setting;
  const { key, label = key, view = 'textstring', ...rest } = withCamelKeys(setting);
  return { key, label, view, ...rest };
}
