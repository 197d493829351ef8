import { UPGRADED_SCHEMAS } from '../../../services/values/value-types.js';
import type { BackofficeOptions } from '../backoffice.js';
import { keyFor } from '../key-for.js';
import {
  configOf,
  elementTypesOf,
  propertiesOf,
  propertyAliasFor,
  type SampleElementType,
  type SampleProperty,
} from '../sample-site.js';
import { findCoreEditor } from './core-editors.js';
import { readExtensions, type InstalledExtension, type Setting } from './packages.js';
import { upgradeConfig, withTidyKeys } from './upgraded-config.js';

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

/** A sample property with its data type. */
export interface Property extends SampleProperty {
  readonly dataType: DataType;
}

/** A sample element type whose properties have their data types. */
export interface ElementType extends SampleElementType {
  readonly properties: readonly Property[];
}

/** The sample site's types, as Umbraco 14+ have them. */
export interface SiteTypes {
  /** Those of the one document type. */
  readonly properties: readonly Property[];
  readonly elementTypes: readonly ElementType[];
  readonly dataTypes: readonly DataType[];
}

/** Gives every property a data type. Of those that share one, the first describes it. */
export async function readTypes(major: number, options: BackofficeOptions): Promise<SiteTypes> {
  const uis = await readExtensions(options, 'propertyEditorUi');
  const schemas = await readExtensions(options, 'propertyEditorSchema');
  const dataTypes = new Map<string, DataType>();

  function withDataType(property: SampleProperty, owner = ''): Property {
    const id = property.dataTypeKey ?? keyFor(`data type ${owner}${property.alias}`);
    const dataType = dataTypes.get(id) ?? { id, ...describeDataType(property, major, uis, schemas) };
    dataTypes.set(id, dataType);
    return { ...property, dataType };
  }

  const properties = propertiesOf(options.site, oneForEach(uis)).map((property) => withDataType(property));
  const elementTypes = elementTypesOf(options.site).map((type) => ({
    ...type,
    properties: type.properties.map((property) => withDataType(property, `${type.alias}.`)),
  }));
  return { properties, elementTypes, dataTypes: [...dataTypes.values()] };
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

function describeDataType(
  property: SampleProperty,
  major: number,
  uis: readonly InstalledExtension[],
  schemas: readonly InstalledExtension[],
): Omit<DataType, 'id'> {
  const { label, editor, upgradedFrom = '' } = property;
  const core = findCoreEditor(editor, major);
  const uiAlias = core?.ui ?? editor;
  const ui =
    uis.find((candidate) => candidate.alias === uiAlias) ??
    uis.find((candidate) => candidate.meta?.propertyEditorSchemaAlias === uiAlias);
  const editorAlias =
    property.schema ??
    UPGRADED_SCHEMAS[upgradedFrom] ??
    ui?.meta?.propertyEditorSchemaAlias ??
    core?.schema ??
    // The upgrade leaves a site's data type with the alias of its editor, even if that is gone.
    (property.dataTypeKey && !ui ? editor : 'Umbraco.Plain.Json');
  const schema = schemas.find((candidate) => candidate.alias === editorAlias);
  const config = core ? upgradeConfig(core.schema, configOf(property), major) : configOf(property);
  const settings = upgradedFrom
    ? upgradedSettings(property)
    : { ...defaultsOfNewDataType([schema, ui]), ...config };
  return {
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
  return editor.includes('Umbraco.') ? withTidyKeys(config) : config;
}
