import { VALUE_TYPES } from '../../services/shared/value-types.js';
import { SETTING_VIEWS } from '../build/classic/property-editor.js';
import { Fields } from '../read/fields.js';
import { isRecord } from '../read/json.js';
import type { PropertyEditor } from './declarations.js';

/** Value types without a schema of their own, each with one that is kept in the same database column. */
const STORED_LIKE: Readonly<Record<string, string>> = { XML: 'TEXT', BIGINT: 'STRING', DATE: 'DATETIME' };

export const VALUE_TYPE_NAMES = [...new Set(Object.values(VALUE_TYPES)), ...Object.keys(STORED_LIKE)];

const SAME_VIEW = new Map([
  ['textbox', 'textstring'],
  ['requiredfield', 'textstring'],
  ['integer', 'number'],
]);

/** `views/propertyeditors/boolean/boolean.html` and `boolean` both give `boolean`. */
export function coreViewName(view: string): string | undefined {
  return /^(?:(?:~?\/?umbraco\/)?views\/(?:propertyeditors\/[\w-]+|prevalueeditors|common\/overlays\/\w+)\/)?([\w-]+)(?:\.html)?$/i.exec(
    view,
  )?.[1];
}

/**
 * The `meta` of a property editor's UI, without its icon. `ownSettingUi` gives the alias of a UI that shows one of the
 * plugin's views.
 */
export function toEditorMeta(
  { alias, name, group, editor, prevalues, defaultConfig }: PropertyEditor,
  ownSettingUi: (view: string) => string | undefined,
  note: (message: string) => void,
): Record<string, unknown> {
  const given = (editor.valueType ?? 'STRING').toUpperCase().replace(/^INTEGER$/, 'INT');
  const valueType = VALUE_TYPE_NAMES.includes(given) ? (STORED_LIKE[given] ?? given) : 'STRING';
  if (valueType !== given) note(`The value type ${given} of ${alias} is ${valueType} on 14+.`);
  if (editor.hideLabel)
    note(
      `The hideLabel of ${alias} stays on 8-13 only. For 14+, let its controller set $scope.model.hideLabel.`,
    );

  const lists = new Set<string>();
  const properties = prevalues.fields.flatMap(({ key, label = key, description, view }) => {
    const core = coreViewName(view)?.toLowerCase() ?? '';
    const [coreUi] =
      Object.entries(SETTING_VIEWS).find(([, name]) => name === (SAME_VIEW.get(core) ?? core)) ?? [];
    const propertyEditorUiAlias = ownSettingUi(view) ?? coreUi;
    if (core === 'multivalues') lists.add(key);
    if (propertyEditorUiAlias) return [{ alias: key, label, description, propertyEditorUiAlias }];
    note(`The setting "${key}" of ${alias} cannot be edited on 14+: its view, ${view}, has no counterpart.`);
    return [];
  });
  const defaultData = Object.entries(defaultConfig).map(([key, value]) => ({
    alias: key,
    value:
      lists.has(key) && Array.isArray(value)
        ? value.map((item: unknown) => (isRecord(item) ? item['value'] : item))
        : value,
  }));
  return {
    label: name,
    group: group || 'common',
    propertyEditorSchemaAlias: Object.keys(VALUE_TYPES).find((schema) => VALUE_TYPES[schema] === valueType),
    ...(editor.supportsReadOnly && { supportsReadOnly: true }),
    ...(properties.length + defaultData.length > 0 && { settings: { properties, defaultData } }),
  };
}

/** What keeps an editor exactly as it was on 8-13, whatever 14+ can express. */
export function toClassicFields({ editor, prevalues, defaultConfig, written }: PropertyEditor): object {
  const entry = new Fields(written ?? {}, '');
  const [validation, isReadOnly] = ['validation', 'isReadOnly'].map((key) =>
    entry.object('editor').value(key),
  );
  return {
    isParameterEditor: entry.value('isParameterEditor'),
    editor: {
      valueType: editor.valueType ?? 'STRING',
      hideLabel: editor.hideLabel || undefined,
      validation,
      isReadOnly,
    },
    ...(prevalues.fields.length > 0 && { prevalues: entry.value('prevalues') ?? prevalues, defaultConfig }),
  };
}

/** The parts of a manifest's property editor that `toEditorMeta` has no place for. */
export function listUntranslated(written: object | undefined): string[] {
  const entry = new Fields(written ?? {}, '');
  const extras = (fields: Fields, prefix: string, ...keys: string[]): string[] =>
    keys
      .filter((key) => !/^(undefined|false|\{\}|\[\])$/.test(String(JSON.stringify(fields.value(key)))))
      .map((key) => prefix + key);
  return [
    ...extras(entry, '', 'isParameterEditor'),
    ...extras(entry.object('editor'), 'editor.', 'validation', 'isReadOnly'),
    ...entry
      .object('prevalues')
      .objects('fields')
      .flatMap((field) => extras(field, `${field.text('key')}.`, 'validation', 'config')),
  ];
}
