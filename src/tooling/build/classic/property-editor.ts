import { VALUE_TYPES } from '../../../services/shared/value-types.js';
import type { SourceExtension } from '../source-extension.js';
import type { Labels } from './labels.js';

/** An editor with a schema of its own is declared by a `[DataEditor]`, which holds the URL of its view. */
export const isNamedByCSharp = ({ type, meta }: SourceExtension): boolean =>
  type === 'propertyEditorUi' && !Object.hasOwn(VALUE_TYPES, String(meta['propertyEditorSchemaAlias']));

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
    editor: {
      view,
      valueType: VALUE_TYPES[String(meta['propertyEditorSchemaAlias'])],
      supportsReadOnly: meta['supportsReadOnly'] === true,
    },
    prevalues: { fields },
    defaultConfig: Object.fromEntries(defaults),
  };
}
