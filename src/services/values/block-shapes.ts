// The value of a Block List, a Block Grid or the blocks of a rich text. Up to Umbraco 14 a block is flat and has a
// UDI. From 15 it has a key and a list of values, one for each variant.
import { toKey, toUdi } from '../identifiers/keys.js';
import type { ElementTypes, PropertyKind, Variant } from './property-kind.js';

/** One value of a block, from Umbraco 15. */
export interface BlockValue extends Variant {
  readonly alias: string;
  readonly editorAlias?: string;
  readonly value?: unknown;
}

/** A block's content or its settings, in either form. */
export interface BlockData {
  readonly contentTypeKey: string;
  readonly udi?: string;
  readonly key?: string;
  readonly values?: unknown;
  readonly [alias: string]: unknown;
}

/** A block's place, in either form. */
export interface BlockLayout {
  readonly areas?: readonly { readonly key: string; readonly items?: readonly BlockLayout[] }[];
  readonly [field: string]: unknown;
}

/** A whole value, in either form. */
export interface Blocks {
  readonly layout?: Readonly<Record<string, readonly BlockLayout[] | null>> | null;
  readonly contentData?: readonly BlockData[];
  readonly settingsData?: readonly BlockData[];
}

/** Converts the value of one property. */
export type Convert = (value: unknown, property: PropertyKind) => unknown;

const PARTS = ['content', 'settings'] as const;

/** 14 and later file a rich text's layout under the editor's new alias. */
const RICH_TEXT = { classic: 'Umbraco.TinyMCE', modern: 'Umbraco.RichText' };

/** A property that no type is known for. */
const UNKNOWN: PropertyKind = { editor: '' };

/** Whether a block has a list of values, as from Umbraco 15. A flat one may have a property called `values`. */
export const hasValueList = (data: BlockData): data is BlockData & { values: readonly BlockValue[] } =>
  !data.udi && Array.isArray(data.values);

/** Whether a value is the one to show for a variant. One that does not vary is shown for all. */
export const isShownFor = ({ culture, segment }: BlockValue, variant: Variant): boolean =>
  (!culture || culture === variant.culture) && (!segment || segment === variant.segment);

/** A block as 13 has it: flat, and with every property of its type. */
export function toClassicBlock(
  data: BlockData,
  types: ElementTypes,
  variant: Variant,
  convert: Convert,
): BlockData {
  const { contentTypeKey, udi, ...flat } = data;
  const values: readonly BlockValue[] = hasValueList(data)
    ? data.values.filter((value) => isShownFor(value, variant))
    : Object.entries(flat).map(([alias, value]) => ({ alias, value }));
  const properties =
    types(contentTypeKey) ??
    new Map(values.map(({ alias, editorAlias = '' }) => [alias, { editor: editorAlias }]));
  const valueOf = (wanted: string): unknown => {
    const found = values.filter(({ alias }) => alias === wanted);
    return (found.find(({ segment }) => segment) ?? found[0])?.value;
  };
  return {
    ...Object.fromEntries([...properties].map(([alias, kind]) => [alias, convert(valueOf(alias), kind)])),
    contentTypeKey,
    udi: udi ?? toUdi('element', data.key!),
  };
}

/** A block's place as 13 has it, with the blocks in its areas. */
export function toClassicLayout(layout: BlockLayout): BlockLayout {
  const { $type, contentKey, settingsKey, ...converted } = withAreas(layout, toClassicLayout);
  for (const part of PARTS) {
    const key = layout[`${part}Key`];
    if (key) converted[`${part}Udi`] = toUdi('element', String(key));
  }
  return converted;
}

/** A block's place as Umbraco 15+ have it, with the blocks in its areas. */
export function toModernLayout(layout: BlockLayout): BlockLayout {
  const { contentUdi, settingsUdi, ...converted } = withAreas(layout, toModernLayout);
  for (const part of PARTS) {
    const udi = layout[`${part}Udi`];
    if (udi) converted[`${part}Key`] = toKey(String(udi));
  }
  return converted;
}

function withAreas(
  layout: BlockLayout,
  convert: (item: BlockLayout) => BlockLayout,
): Record<string, unknown> {
  const areas = layout.areas?.map((area) => ({ ...area, items: area.items?.map(convert) ?? [] }));
  return { ...layout, ...(areas && { areas }) };
}

function mapLayouts(
  { layout }: Blocks,
  generation: keyof typeof RICH_TEXT,
  convert: (item: BlockLayout) => BlockLayout,
): Blocks['layout'] {
  return Object.fromEntries(
    Object.entries(layout ?? {}).map(([editor, items]) => [
      Object.values(RICH_TEXT).includes(editor) ? RICH_TEXT[generation] : editor,
      items?.map(convert) ?? [],
    ]),
  );
}

/** A value of 14+ as 13 has it. */
export function toClassicBlocks(
  blocks: Blocks,
  types: ElementTypes,
  variant: Variant,
  convert: Convert,
): Blocks {
  const toBlock = (data: BlockData): BlockData => toClassicBlock(data, types, variant, convert);
  return {
    layout: mapLayouts(blocks, 'classic', toClassicLayout),
    contentData: blocks.contentData?.map(toBlock) ?? [],
    settingsData: blocks.settingsData?.map(toBlock) ?? [],
  };
}

/** A value of 13 as 14+ have it. Blocks did not vary on 13, and each was shown. */
export function toModernBlocks(
  blocks: Blocks,
  types: ElementTypes,
  isFlat: boolean,
  convert: Convert,
): Blocks {
  const invariant = { culture: null, segment: null };
  function toBlock({ contentTypeKey, udi, ...flat }: BlockData): BlockData {
    const values = Object.entries(flat)
      // AngularJS keeps its own notes under such names.
      .filter(([alias]) => !alias.startsWith('$'))
      .map(([alias, old]) => {
        const property = types(contentTypeKey)?.get(alias) ?? UNKNOWN;
        const editorAlias = property.editor === RICH_TEXT.classic ? RICH_TEXT.modern : property.editor;
        return { alias, editorAlias, ...invariant, value: convert(old, property) };
      })
      .filter(({ value }) => value !== undefined);
    return isFlat
      ? { ...Object.fromEntries(values.map(({ alias, value }) => [alias, value])), contentTypeKey, udi }
      : { contentTypeKey, key: toKey(udi!), values };
  }
  const contentData = blocks.contentData?.map(toBlock) ?? [];
  return {
    layout: mapLayouts(blocks, 'modern', isFlat ? (item): BlockLayout => item : toModernLayout),
    contentData,
    settingsData: blocks.settingsData?.map(toBlock) ?? [],
    ...(!isFlat && { expose: contentData.map(({ key }) => ({ contentKey: key, ...invariant })) }),
  };
}
