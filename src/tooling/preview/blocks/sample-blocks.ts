import { toUdi } from '../../../services/identifiers/keys.js';
import type { BlockData, BlockLayout, Blocks } from '../../../services/values/block-shapes.js';
import { isBlockEditor } from '../../../services/values/core-values.js';
import { keyFor } from '../key-for.js';
import type { SampleProperty, SampleSite } from '../sample-site.js';
import { arrangeEachKind, arrangeOne, type PlacedBlock } from './arrange-blocks.js';
import { blockKindsOf, columnsOf } from './block-kinds.js';
import { sampleValue } from './sample-values.js';

/** How many block editors deep the samples go. Element types may contain each other in a circle. */
const MAX_NESTING = 3;

/**
 * A block editor's value in 13's shape, with one block of each kind. A block editor inside a block gets one block.
 * @param owners names the blocks around the property, which makes each block's key its own.
 */
export function sampleBlocks(
  property: SampleProperty,
  site: SampleSite,
  major: number,
  owners: readonly string[] = [],
): Blocks {
  const { alias, editor, config = {} } = property;
  const value = { contentData: [] as BlockData[], settingsData: [] as BlockData[] };

  function add(part: keyof typeof value, contentTypeKey: string): string {
    const key = keyFor([...owners, alias, part, value[part].length].join(' '));
    const properties = site.elementTypes?.find((type) => type.key === contentTypeKey)?.properties ?? [];
    const values = properties.map((inner): [string, unknown] => {
      if (!isBlockEditor(inner)) return [inner.alias, sampleValue(inner, site, major, key)];
      return [
        inner.alias,
        owners.length + 1 < MAX_NESTING ? sampleBlocks(inner, site, major, [...owners, key]) : '',
      ];
    });
    const udi = toUdi('element', key);
    value[part].push({ ...Object.fromEntries(values), contentTypeKey, udi });
    return udi;
  }

  function toLayout({ kind, areas }: PlacedBlock, columns: number): BlockLayout {
    const udis = {
      contentUdi: add('contentData', kind.contentTypeKey),
      ...(kind.settingsTypeKey && { settingsUdi: add('settingsData', kind.settingsTypeKey) }),
    };
    if (editor !== 'Umbraco.BlockGrid') return udis;
    return {
      ...udis,
      // As for a new block: the widest span that fits, or else the full width.
      columnSpan: Math.max(0, ...kind.columnSpans.filter((span) => span <= columns)) || columns,
      rowSpan: kind.rowSpan,
      areas: areas.map(({ area, items }) => ({
        key: area.key,
        items: items.map((item) => toLayout(item, area.columns)),
      })),
    };
  }

  const placed = (owners.length === 0 ? arrangeEachKind : arrangeOne)(blockKindsOf(config));
  return { layout: { [editor]: placed.map((block) => toLayout(block, columnsOf(config))) }, ...value };
}
