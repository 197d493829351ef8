import { isBlockEditor } from '../../../services/values/core-values.js';
import { isRecord } from '../../read/json.js';
import type { DataType, PropertyType, SiteSchema } from '../../read/schema/site-schema.js';
import type { SampleElementType, SampleProperty } from '../sample-site.js';
import { arrangeEachKind } from './arrange-blocks.js';
import { blockKindsOf, recordsIn } from './block-kinds.js';

type Config = Readonly<Record<string, unknown>>;

/** For a block whose element type no file describes. */
const GUESSED_PROPERTIES: readonly SampleProperty[] = [
  { alias: 'title', label: 'Title', editor: 'Umbraco.TextBox' },
  { alias: 'text', label: 'Text', editor: 'Umbraco.TextArea' },
];

/** A property that has one of the site's data types. */
export function toSampleProperty(
  alias: string,
  label: string,
  dataType: DataType,
  major: number,
): SampleProperty {
  return {
    alias,
    label,
    editor: dataType.editor,
    dataTypeKey: dataType.key,
    config: toSampleConfig(dataType, major),
  };
}

/** The element types that the blocks of these properties have, and those of the blocks inside them. */
export function elementTypesFor(
  properties: readonly SampleProperty[],
  schema: SiteSchema,
  major: number,
): SampleElementType[] {
  function toProperty({ alias, label, dataTypeKey, editor = 'Unknown' }: PropertyType): SampleProperty {
    const dataType = schema.dataTypes.find(({ key }) => key === dataTypeKey);
    return dataType ? toSampleProperty(alias, label, dataType, major) : { alias, label, editor };
  }

  const found = new Map<string, SampleElementType>();
  function visit({ config = {} }: SampleProperty): void {
    for (const key of blockKindsOf(config).flatMap((kind) => [kind.contentTypeKey, kind.settingsTypeKey])) {
      if (!key || found.has(key)) continue;
      const type = schema.contentTypes.find((candidate) => candidate.key === key);
      const { alias, name, icon } = type ?? {
        alias: `block${key.replaceAll('-', '')}`,
        name: 'Unknown block',
        icon: 'icon-box',
      };
      const properties = type?.properties.map(toProperty) ?? GUESSED_PROPERTIES;
      found.set(key, { key, alias, name, icon, properties });
      properties.forEach(visit);
    }
  }
  properties.forEach(visit);
  return [...found.values()];
}

/** A data type's settings, less those that name content or limits which the sample site does not have. */
function toSampleConfig(dataType: DataType, major: number): Config {
  if (!/^Umbraco\.(?!Community\.)/.test(dataType.editor)) return dataType.config;
  const { startNodeId, mediaParentId, startNode, filter, editor, blocks, ...config } = dataType.config;
  return {
    ...config,
    ...(isRecord(startNode) && { startNode: { type: startNode['type'] } }),
    ...(isRecord(editor) && { editor: { ...editor, stylesheets: [] } }),
    ...(blocks !== undefined && { blocks: toSampleEntries(dataType, major) }),
    ...(isBlockEditor(dataType) && { validationLimit: { min: null, max: null } }),
  };
}

/** A kind that no area takes is shown at the root, where it must then be allowed, or the page could not be published. */
function toSampleEntries({ config }: DataType, major: number): Config[] {
  const homeless = arrangeEachKind(blockKindsOf(config)).filter(({ kind }) => !kind.allowAtRoot);
  return recordsIn(config['blocks']).map((block) => {
    const key = String(block['contentElementTypeKey']).toLowerCase();
    const isHomeless = homeless.some(({ kind }) => kind.contentTypeKey === key);
    return { ...block, ...(isHomeless && { allowAtRoot: true }) };
  });
}
