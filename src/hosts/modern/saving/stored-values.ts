import type { VariantId } from '../umbraco.js';

/** A property of an item or a block, in one language. */
export interface PropertyPlace {
  readonly alias: string;
  readonly variant: VariantId;
}

interface Entry {
  alias: string;
  culture?: string | null;
  segment?: string | null;
  value: unknown;
}

/** An item's or a block's data. On 14 a block has a `udi`, and its values are its own members. */
export type ContentData = Record<string, unknown>;

/** Whether this is a block of Umbraco 14, whose values are its own members. */
export const isFlatBlock = (data: ContentData): boolean => !!data['udi'] && !data['key'];

const entryIn = (data: ContentData, { alias, variant }: PropertyPlace): Entry | undefined =>
  (data['values'] as Entry[] | undefined)?.find(
    (entry) =>
      entry.alias === alias &&
      (entry.culture ?? null) === variant.culture &&
      (entry.segment ?? null) === variant.segment,
  );

/** The value at a place, or `undefined` if there is none. */
export const valueIn = (data: ContentData | undefined, place: PropertyPlace): unknown =>
  data && (isFlatBlock(data) ? data[place.alias] : entryIn(data, place)?.value);

/**
 * Sets a value in a block, which must be a copy, as Umbraco's own data is frozen. A new entry has to name its
 * editor (merge-content-variant-data.controller.ts).
 */
export function setInBlock(
  block: ContentData,
  place: PropertyPlace,
  value: unknown,
  editorAlias: unknown,
): void {
  const { alias, variant } = place;
  const entry = entryIn(block, place);
  if (isFlatBlock(block)) {
    block[alias] = value;
  } else if (entry) {
    entry.value = value;
  } else {
    const { culture, segment } = variant;
    (block['values'] as object[]).push({ editorAlias, culture, segment, alias, value });
  }
}

/** Finds a block's content or settings at any depth of a list's, a grid's or a rich text's value. */
export function findBlock(value: unknown, key: string): ContentData | undefined {
  if (typeof value !== 'object' || !value) return undefined;
  const data = value as ContentData;
  if (data['contentTypeKey'] && (data['key'] ?? data['udi']) === key) return data;
  for (const inner of Object.values(data)) {
    const block = findBlock(inner, key);
    if (block) return block;
  }
  return undefined;
}
