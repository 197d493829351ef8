import { UPGRADED_SCHEMAS, VALUE_TYPES } from '../../services/values/value-types.js';
import { type ClassicBuilder, type ClassicLabels, Inexpressible } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { isRecord } from '../../tooling/read/json.js';
import { withCamelKeys } from '../../tooling/read/letter-case.js';
import { allowOnly } from '../shared/conditions.js';
import { SETTING_VIEWS } from './setting-views.js';

/** Adds a property editor to the build for Umbraco 8-13, unless C# declares it there. */
export function declarePropertyEditor(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, meta, isInCSharp } = extension;
  const { labels, warn } = builder;
  allowOnly(extension.conditions);
  const schema = meta['propertyEditorSchemaAlias'];
  // An AngularJS view without a schema edits a setting, and 8-13 know it from that editor's prevalues.
  if (!schema && extension.view) return;
  if (!schema) throw new Inexpressible('it has no propertyEditorSchemaAlias, such as "Umbraco.Plain.Json"');

  const hasOwnSchema = !Object.hasOwn(VALUE_TYPES, String(schema));
  const view = builder.viewOf(extension, { hasFixedUrl: isInCSharp || hasOwnSchema, storesValue: true });
  const fix = `On Umbraco 8-13, give that [DataEditor] the view ${view}`;
  if (hasOwnSchema) return warn(`${alias} has a schema from C#. ${fix}`);

  const entry = withClassicFields(toPropertyEditor(extension, view, labels, warn), extension, warn);
  // Two editors with one alias stop every document that has it from opening (PropertyEditorCollection.cs).
  builder.addEntry(isInCSharp ? 'editorsInCSharp' : 'propertyEditors', extension, entry);
  if (isInCSharp && !extension.view) warn(`${alias} is declared in C#. ${fix}`);
}

interface Settings {
  readonly properties?: readonly {
    alias: string;
    label?: string;
    description?: string;
    propertyEditorUiAlias: string;
  }[];
  readonly defaultData?: readonly { alias: string; value: unknown }[];
}

function toPropertyEditor(
  extension: SourceExtension,
  view: string,
  labels: ClassicLabels,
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
function withClassicFields(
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
