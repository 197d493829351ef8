import { isBlockEditor } from '../../../services/values/core-values.js';
import { convertLabel } from '../../migrate/labels/convert-label.js';
import { isRecord } from '../../read/json.js';
import type {
  BlockEntry,
  ContentType,
  DataType,
  PropertyType,
  SiteSchema,
} from '../../read/schema/site-schema.js';
import type { SampleElementType, SampleProperty } from '../sample-site.js';
import { arrangeEachKind } from './arrange-blocks.js';
import { blockKindsOf, recordsIn } from './block-kinds.js';

type Config = Readonly<Record<string, unknown>>;

/** An element type that no file describes, with a couple of texts. */
export function guessContentType(key: string, alias?: string): ContentType {
  return {
    file: '',
    key,
    alias: alias ?? `block${key.replaceAll('-', '')}`,
    name: alias ?? 'Unknown block',
    icon: 'icon-box',
    properties: [
      { alias: 'title', label: 'Title', dataTypeKey: '', editor: 'Umbraco.TextBox' },
      { alias: 'text', label: 'Text', dataTypeKey: '', editor: 'Umbraco.TextArea' },
    ],
  };
}

/** The site whose types are read, and the major of Umbraco that will show them. */
export interface TypeSource {
  readonly schema: SiteSchema;
  readonly major: number;
}

/** A property that has one of the site's data types. */
export function toSampleProperty(
  alias: string,
  label: string,
  dataType: DataType,
  source: TypeSource,
): SampleProperty {
  return {
    alias,
    label,
    editor: dataType.editor,
    dataTypeKey: dataType.key,
    config: toSampleConfig(dataType, source),
  };
}

/** The element types that the blocks of these properties have, and those of the blocks inside them. */
export function elementTypesFor(
  properties: readonly SampleProperty[],
  source: TypeSource,
): SampleElementType[] {
  const { schema } = source;
  function toProperty({ alias, label, dataTypeKey, editor = 'Unknown' }: PropertyType): SampleProperty {
    const dataType = schema.dataTypes.find(({ key }) => key === dataTypeKey);
    return dataType ? toSampleProperty(alias, label, dataType, source) : { alias, label, editor };
  }

  const found = new Map<string, SampleElementType>();
  function visit({ config = {} }: SampleProperty): void {
    for (const key of blockKindsOf(config).flatMap((kind) => [kind.contentTypeKey, kind.settingsTypeKey])) {
      if (!key || found.has(key)) continue;
      const type = schema.contentTypes.find((candidate) => candidate.key === key) ?? guessContentType(key);
      const { alias, name, icon } = type;
      const properties = type.properties.map(toProperty);
      found.set(key, { key, alias, name, icon, properties });
      properties.forEach(visit);
    }
  }
  properties.forEach(visit);
  return [...found.values()];
}

/** A data type's settings, less those that name content or limits which the sample site does not have. */
function toSampleConfig(dataType: DataType, source: TypeSource): Config {
  if (!/^Umbraco\.(?!Community\.)/.test(dataType.editor)) return dataType.config;
  const { startNodeId, mediaParentId, startNode, filter, editor, blocks, ...config } = dataType.config;
  return {
    ...config,
    ...(isRecord(startNode) && { startNode: { type: startNode['type'] } }),
    ...(isRecord(editor) && { editor: { ...editor, stylesheets: [] } }),
    ...(blocks !== undefined && { blocks: toSampleEntries(dataType, source) }),
    ...(isBlockEditor(dataType) && { validationLimit: { min: null, max: null } }),
  };
}

function toSampleEntries({ config, blocks }: DataType, source: TypeSource): Config[] {
  // A kind that no area takes is shown at the root. Unless it is allowed there, Home cannot be published.
  const atRoot = arrangeEachKind(blockKindsOf(config)).map(({ kind }) => kind.contentTypeKey);
  return recordsIn(config['blocks']).map((block) => {
    const key = String(block['contentElementTypeKey']).toLowerCase();
    const entry = blocks.find(({ contentTypeKey }) => contentTypeKey === key);
    return {
      ...block,
      ...(block['allowAtRoot'] === false && atRoot.includes(key) && { allowAtRoot: true }),
      ...(entry?.label && { label: labelOf(entry.label, entry, source) }),
    };
  });
}

/** A label that this major cannot show stays as it is, which is also what the upgrade does. */
function labelOf(label: string, entry: BlockEntry, { schema, major }: TypeSource): string {
  const conversion = convertLabel(label, entry, schema);
  return conversion.status === 'converted' && conversion.since <= major ? conversion.ufm : label;
}
