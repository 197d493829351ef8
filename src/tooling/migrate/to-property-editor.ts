import { kindOf, toModernSetting } from '../../hosts/shared/property-settings.js';
import { UPGRADED_SCHEMAS } from '../../services/values/value-types.js';
import { SETTING_VIEWS } from '../vite-plugin/classic/property-editor.js';
import { Fields } from '../read/fields.js';
import type { PropertyEditor } from './declarations.js';

export const VALUE_TYPE_NAMES = Object.keys(UPGRADED_SCHEMAS);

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
  { alias, name, group, editor, prevalues, defaultConfig, schema }: PropertyEditor,
  ownSettingUi: (view: string) => string | undefined,
  note: (message: string) => void,
): Record<string, unknown> {
  const given = (editor.valueType ?? 'STRING').toUpperCase().replace(/^INTEGER$/, 'INT');
  if (!VALUE_TYPE_NAMES.includes(given)) note(`The value type ${given} of ${alias} is STRING on 14+.`);
  if (given === 'BIGINT')
    note(
      `The upgrade to 14 makes the data types of ${alias} whole numbers of 32 bits, and a save then changes a larger one. Before the upgrade, change its value type from BIGINT to STRING.`,
    );
  // Saving a data type gives it the schema of its UI, so this is the one that the upgrade gives.
  const plainSchema = (given !== 'BIGINT' && UPGRADED_SCHEMAS[given]) || 'Umbraco.Plain.String';
  if (editor.hideLabel)
    note(
      `The hideLabel of ${alias} stays on 8-13 only. For 14+, let its controller set $scope.model.hideLabel.`,
    );

  const properties = prevalues.fields.flatMap(({ key, label = key, description, view }) => {
    const core = coreViewName(view)?.toLowerCase() ?? '';
    const [coreUi] =
      Object.entries(SETTING_VIEWS).find(([, name]) => name === (SAME_VIEW.get(core) ?? core)) ?? [];
    const propertyEditorUiAlias = ownSettingUi(view) ?? coreUi;
    if (propertyEditorUiAlias) return [{ alias: key, label, description, propertyEditorUiAlias }];
    note(`The setting "${key}" of ${alias} cannot be edited on 14+: its view, ${view}, has no counterpart.`);
    return [];
  });
  const defaultData = Object.entries(defaultConfig).map(([key, value]) => {
    const kind = kindOf(key, { properties });
    return { alias: key, value: kind === 'number' ? value : toModernSetting(value, kind) };
  });
  return {
    label: name,
    group: group || 'common',
    propertyEditorSchemaAlias: schema ?? plainSchema,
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
