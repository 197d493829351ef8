import { kindOf, toModernSetting } from '../../hosts/shared/property-settings.js';
import { UPGRADED_SCHEMAS } from '../../services/values/value-types.js';
import type { Translation } from '../../tooling/model/translation.js';
import { coreViewName } from '../../tooling/read/core-views.js';
import { Fields } from '../../tooling/read/fields.js';
import type { OldPropertyEditor } from './old-property-editor.js';
import { SETTING_VIEWS } from './setting-views.js';

/** The value types of Umbraco 8-13, such as `JSON`. */
export const VALUE_TYPE_NAMES = Object.keys(UPGRADED_SCHEMAS);

const SAME_VIEW = new Map([
  ['textbox', 'textstring'],
  ['requiredfield', 'textstring'],
  ['integer', 'number'],
]);

/** Translates an old property editor, with a UI for each setting that has a view of the plugin's own. */
export function translatePropertyEditor(editor: OldPropertyEditor, translation: Translation): void {
  const { alias, name } = editor;
  const { note } = translation;
  const view = translation.requireView(editor.editor.view);
  if (!view) return;
  for (const key of listUntranslated(editor.written))
    note(`The ${key} of ${alias} stays on 8-13 only: 14+ have no place for it.`);
  const icon = editor.icon || 'icon-autofill';
  const meta = { ...toEditorMeta(editor, (url) => addSettingUi(alias, url, translation), note), icon };
  const isInCSharp = editor.from === 'csharp';
  if (isInCSharp)
    note(
      `On 8-13, keep the C# that declares ${alias}. The new package.manifest does not, as no document opens with an editor that is declared twice.`,
    );
  else if (editor.from === 'flag')
    note(
      `The new package.manifest declares ${alias}. If C# does too, add --source: on 8-13, no document opens with an editor that is declared twice.`,
    );
  const classic = { ...toClassicFields(editor), ...(isInCSharp && { inCSharp: true }) };
  translation.add({ type: 'propertyEditorUi', alias, name, view, meta, classic });
}

/** Gives the alias of the UI for a setting's view. It has no schema, so Umbraco does not offer it for data types. */
function addSettingUi(owner: string, url: string, translation: Translation): string | undefined {
  const view = translation.files.locate(url);
  if (!view || !/\.html$/i.test(view)) return undefined;
  const made = translation.extensions.find(
    (other) =>
      other.view === view && other.meta['group'] === 'settings' && !other.meta['propertyEditorSchemaAlias'],
  );
  if (made) return made.alias;
  const alias = `${owner}.${view.replace(/^.*\/|\.html$/gi, '')}`;
  const meta = { label: alias, icon: 'icon-settings', group: 'settings' };
  return translation.add({ type: 'propertyEditorUi', alias, name: alias, view, meta }, { from: 'flag' });
}

/**
 * The `meta` of a property editor's UI, without its icon. `ownSettingUi` gives the alias of a UI that shows one of the
 * plugin's views.
 */
function toEditorMeta(
  { alias, name, group, editor, prevalues, defaultConfig, schema }: OldPropertyEditor,
  ownSettingUi: (view: string) => string | undefined,
  note: (message: string) => void,
): Record<string, unknown> {
  const given = (editor.valueType ?? 'STRING').toUpperCase().replace(/^INTEGER$/, 'INT');
  if (!VALUE_TYPE_NAMES.includes(given)) note(`The value type ${given} of ${alias} is STRING on 14+.`);
  if (given === 'BIGINT')
    note(
      `The upgrade to 14 makes the data types of ${alias} whole numbers of 32 bits, and a save then changes a larger one. Before the upgrade, change its value type from BIGINT to STRING.`,
    );
  // Saving a data type gives it the schema of its UI, so the UI gets the schema that the upgrade gives
  // (DataTypeSplitDataCollector.cs on 13, and AddEditorUiToDataType.cs on 14+).
  const upgradedSchema = given === 'BIGINT' ? undefined : UPGRADED_SCHEMAS[given];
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
    propertyEditorSchemaAlias: schema ?? upgradedSchema ?? 'Umbraco.Plain.String',
    ...(editor.supportsReadOnly && { supportsReadOnly: true }),
    ...(properties.length + defaultData.length > 0 && { settings: { properties, defaultData } }),
  };
}

/** What keeps an editor exactly as it was on 8-13, whatever 14+ can express. */
function toClassicFields({
  editor,
  prevalues,
  defaultConfig,
  written,
}: OldPropertyEditor): Record<string, unknown> {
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
function listUntranslated(written: object | undefined): string[] {
  const entry = new Fields(written ?? {}, '');
  const isSet = (value: unknown): boolean =>
    value !== undefined && !['false', '{}', '[]'].includes(JSON.stringify(value));
  const extras = (fields: Fields, prefix: string, ...keys: string[]): string[] =>
    keys.filter((key) => isSet(fields.value(key))).map((key) => prefix + key);
  return [
    ...extras(entry, '', 'isParameterEditor'),
    ...extras(entry.object('editor'), 'editor.', 'validation', 'isReadOnly'),
    ...entry
      .object('prevalues')
      .objects('fields')
      .flatMap((field) => extras(field, `${field.text('key')}.`, 'validation', 'config')),
  ];
}
