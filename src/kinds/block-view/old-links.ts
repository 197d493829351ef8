import type { Declarations } from '../../tooling/model/declarations.js';
import type { OldFiles } from '../../tooling/model/old-files.js';
import { BLOCK_EDITORS } from '../../tooling/read/schema/data-type-config.js';
import type { BlockEntry, DataType } from '../../tooling/read/schema/site-schema.js';
import type { BlockLink, OldBlockView } from './old-block-view.js';

/** A kind of block, in the data type that allows it. */
interface Placed extends BlockEntry {
  readonly dataType: DataType;
}

/** Finds the block views that a site's data types name. */
export function readBlockViews(files: OldFiles, declared: Declarations): OldBlockView[] {
  const placed = files.schema.dataTypes.flatMap((dataType) =>
    // Umbraco takes the first entry for an element type.
    groupBy(dataType.blocks, (block) => block.contentTypeKey).map(([block]) => ({ ...block, dataType })),
  );
  const fileOf = ({ view }: Placed): string | undefined => view && (files.locate(view) ?? toPath(view));
  const lookOf = (block: Placed): unknown => block.view && [fileOf(block), toPath(block.stylesheet ?? '')];

  const linked = groupBy(placed, (block) => [block.dataType.editor, block.contentTypeKey]).flatMap((all) => {
    const alike = groupBy(all, lookOf);
    return alike
      .filter(([first]) => first.view)
      .map((blocks) => ({ block: blocks[0], link: toLink(blocks, alike.length > 1) }));
  });
  const unviewed = placed.find(({ view, stylesheet }) => stylesheet && !view);
  if (unviewed)
    declared.note(
      `Blocks with a stylesheet and no view, as in the data type "${unviewed.dataType.name}", lose that stylesheet on 14+.`,
      { file: unviewed.dataType.file },
    );
  const aliases = new Set<string>();
  return groupBy(linked, ({ block }) => fileOf(block)).map((group) => {
    const [{ block }] = group;
    // Of two entries whose aliases differ only in letter case, one would be dropped as a repeat.
    let alias = toPath(block.view!).replace(/^(.*\/)?(App_Plugins|_content)\/|^\//i, '');
    if (aliases.has(alias.toLowerCase())) alias += ` (${aliases.size})`;
    aliases.add(alias.toLowerCase());
    return {
      alias,
      view: block.view!,
      links: group.map(({ link }) => link),
      from: 'data type',
      place: { file: block.dataType.file },
    };
  });
}

function toLink(blocks: readonly [Placed, ...Placed[]], isOneOfSeveral: boolean): BlockLink {
  const [{ contentTypeKey, dataType, stylesheet }] = blocks;
  const dataTypes = isOneOfSeveral ? blocks.map((block) => block.dataType) : [];
  return {
    type: contentTypeKey,
    editors: [BLOCK_EDITORS.get(dataType.editor)!],
    dataTypes: dataTypes.map(({ key }) => key).sort(),
    stylesheet,
    variant: dataTypes.map(({ name }) => name).sort()[0],
  };
}

/** One spelling for the URLs that lead to the same file. */
const toPath = (url: string): string => url.replaceAll('\\', '/').replace(/^~|[?#].*/gs, '');

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = JSON.stringify([keyOf(item)]);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
