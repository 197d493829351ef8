import { type BlockFilter, filterOf } from '../../../kinds/block-view/block-filter.js';
import type { ContentType, DataType, SiteSchema } from '../../read/schema/site-schema.js';
import { keyFor } from '../key-for.js';
import { readExtensions } from '../modern/packages.js';
import { guessContentType } from './sample-types.js';

const EDITORS = [
  { filter: 'block-list', editor: 'Umbraco.BlockList', name: 'Block List' },
  { filter: 'block-grid', editor: 'Umbraco.BlockGrid', name: 'Block Grid' },
];

/** Which blocks the plugins' block views are for. */
export async function readBlockFilters(plugins: readonly string[]): Promise<BlockFilter[]> {
  // The backoffice itself reports a faulty manifest.
  const views = await readExtensions({ plugins }, 'blockEditorCustomView').catch(() => []);
  return views.map((view) => filterOf({ ...view }));
}

/** A schema in which every view has a block to show. What it lacks is made up. */
export function withBlocksForViews(schema: SiteSchema, filters: readonly BlockFilter[]): SiteSchema {
  const contentTypes = [...schema.contentTypes];
  const dataTypes = new Map(schema.dataTypes.map((dataType) => [dataType.key, dataType]));

  function typeFor(alias: string | undefined, key = keyFor(`element type ${alias}`)): ContentType {
    const known = contentTypes.find((type) => type.key === key || type.alias === alias);
    if (known) return known;
    contentTypes.push(guessContentType(key, alias));
    return contentTypes.at(-1)!;
  }

  for (const { aliases, contentTypeKeys, editors, dataTypeKeys } of filters) {
    const fitting = EDITORS.filter(({ filter }) => editors?.includes(filter) ?? true);
    if (fitting.length === 0) continue;
    const { editor, name } = fitting[0]!;
    const isShownIn = (dataType: DataType): boolean =>
      fitting.some(({ editor }) => editor === dataType.editor) &&
      (dataTypeKeys?.includes(dataType.key) ?? true);
    const types =
      contentTypeKeys?.map((key, index) => typeFor(aliases?.[index], key)) ??
      (aliases ?? ['anyBlock']).map((alias) => typeFor(alias));

    for (const { key: contentTypeKey } of types) {
      const blocksInView = [...dataTypes.values()].filter(isShownIn).flatMap(({ blocks }) => blocks);
      if (blocksInView.some((block) => block.contentTypeKey === contentTypeKey)) continue;
      const key = dataTypeKeys?.[0] ?? keyFor(name);
      // A data type that the site has stays as it is.
      if (schema.dataTypes.some((dataType) => dataType.key === key)) continue;
      const blocks = [...(dataTypes.get(key)?.blocks ?? []), { contentTypeKey }];
      const entries = blocks.map((block) => ({
        contentElementTypeKey: block.contentTypeKey,
        allowAtRoot: true,
      }));
      dataTypes.set(key, {
        format: 'uSync',
        file: '',
        key,
        name,
        editor,
        config: { blocks: entries },
        blocks,
      });
    }
  }
  return { ...schema, contentTypes, dataTypes: [...dataTypes.values()] };
}
