import { createHash } from 'node:crypto';
import { UPGRADED_SCHEMAS } from '../../../services/values/value-types.js';
import type { BackofficeOptions } from '../backoffice.js';
import { configOf, propertyAliasFor, type SampleProperty } from '../sample-site.js';
import { readExtensions, type InstalledExtension, type Setting } from './packages.js';

/** Umbraco's own editors that a sample property may name by schema, with the UI of each. */
const CORE_EDITORS = new Map([
  ['Umbraco.TextBox', 'Umb.PropertyEditorUi.TextBox'],
  ['Umbraco.TextArea', 'Umb.PropertyEditorUi.TextArea'],
  ['Umbraco.TrueFalse', 'Umb.PropertyEditorUi.Toggle'],
  ['Umbraco.Integer', 'Umb.PropertyEditorUi.Integer'],
  ['Umbraco.BlockList', 'Umb.PropertyEditorUi.BlockList'],
  ['Umbraco.Label', 'Umb.PropertyEditorUi.Label'],
  ['Umbraco.ContentPicker', 'Umb.PropertyEditorUi.DocumentPicker'],
  ['Umbraco.MediaPicker3', 'Umb.PropertyEditorUi.MediaPicker'],
  ['Umbraco.MultiUrlPicker', 'Umb.PropertyEditorUi.MultiUrlPicker'],
]);

/** A data type as the Management API gives it. */
export interface DataType {
  readonly id: string;
  readonly name: string;
  readonly editorAlias: string;
  readonly editorUiAlias: string;
  readonly values: readonly Setting[];
  /** The database column of its values, where that is not the schema's own. */
  readonly column?: string;
}

/** A sample property with its data type. `block` has the properties of its blocks. */
export interface Property extends SampleProperty {
  readonly dataType: DataType;
  readonly block: readonly Property[];
}

/** A GUID that is the same for a name on every run. */
export function keyFor(name: string): string {
  const digits = createHash('sha256').update(name).digest('hex');
  return digits.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/** The properties of the sample document type, each with a data type of its own. */
export async function readProperties(options: BackofficeOptions): Promise<Property[]> {
  const uis = await readExtensions(options, 'propertyEditorUi');
  const schemas = await readExtensions(options, 'propertyEditorSchema');
  const withDataType = (property: SampleProperty): Property => ({
    ...property,
    dataType: dataTypeFor(property, uis, schemas),
    block: property.block?.map(withDataType) ?? [],
  });
  return (options.site.properties ?? oneForEach(uis)).map(withDataType);
}

function oneForEach(uis: readonly InstalledExtension[]): SampleProperty[] {
  const properties = new Map<string, SampleProperty>();
  for (const { alias: editor, name, meta } of uis) {
    const schema = meta?.propertyEditorSchemaAlias;
    const preferred = propertyAliasFor(schema && !schema.startsWith('Umbraco.') ? schema : editor);
    // Several UIs may share a schema.
    const alias = properties.has(preferred) ? propertyAliasFor(editor) : preferred;
    properties.set(alias, { alias, editor, label: meta?.label ?? name ?? editor });
  }
  return [...properties.values()];
}

function dataTypeFor(
  property: SampleProperty,
  uis: readonly InstalledExtension[],
  schemas: readonly InstalledExtension[],
): DataType {
  const { alias, label, editor, upgradedFrom = '' } = property;
  const uiAlias = CORE_EDITORS.get(editor) ?? editor;
  const ui =
    uis.find((candidate) => candidate.alias === uiAlias) ??
    uis.find((candidate) => candidate.meta?.propertyEditorSchemaAlias === uiAlias);
  const coreSchema = [...CORE_EDITORS].find(([, coreUi]) => coreUi === uiAlias)?.[0];
  const editorAlias =
    property.schema ??
    UPGRADED_SCHEMAS[upgradedFrom] ??
    ui?.meta?.propertyEditorSchemaAlias ??
    coreSchema ??
    'Umbraco.Plain.Json';
  const schema = schemas.find((candidate) => candidate.alias === editorAlias);
  const settings = upgradedFrom
    ? upgradedSettings(property)
    : { ...defaultsOfNewDataType([schema, ui]), ...configOf(property) };
  return {
    id: keyFor(`data type ${alias}`),
    name: label,
    editorAlias,
    editorUiAlias: ui?.alias ?? uiAlias,
    values: Object.entries(settings).map(([alias, value]) => ({ alias, value })),
    ...(['STRING', 'BIGINT'].includes(upgradedFrom) && { column: 'Nvarchar' }),
  };
}

/** The client copies a default only into a new data type, and only if the key has a setting. */
function defaultsOfNewDataType(
  extensions: readonly (InstalledExtension | undefined)[],
): Record<string, unknown> {
  const declared = extensions.map((extension) => extension?.meta?.settings);
  const editable = declared.flatMap((settings) => settings?.properties ?? []).map(({ alias }) => alias);
  return Object.fromEntries(
    declared
      .flatMap((settings) => settings?.defaultData ?? [])
      .filter(({ alias }) => editable.includes(alias))
      .map(({ alias, value }) => [alias, value]),
  );
}

/** MigrateDataTypeConfigurations.cs takes any editor with `Umbraco.` in its alias for one of Umbraco's own. */
function upgradedSettings({ editor, config = {} }: SampleProperty): Record<string, unknown> {
  if (!editor.includes('Umbraco.')) return config;
  return Object.fromEntries(
    Object.entries(config)
      .filter(([, value]) => value !== null)
      .map(([key, value]) => [key.replace(/^./, (first) => first.toLowerCase()), value]),
  );
}
