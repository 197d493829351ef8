// Converts a property's value between what the backoffice of 13 holds and what that of 14+ holds.
import { type Blocks, type Convert, toClassicBlocks, toModernBlocks } from './block-shapes.js';
import { CORE_SHAPES } from './core-shapes.js';
import { parseIfJson } from './json-text.js';
import type { ElementTypes, PropertyKind, Variant } from './property-kind.js';

/** Whether an editor's whole value is blocks. */
export const isBlockEditor = ({ editor }: PropertyKind): boolean =>
  /^Umbraco\.(BlockList|BlockGrid|SingleBlock)$/.test(editor);

/** Whether an editor is that for rich text, under its alias in either generation. */
export const isRichText = ({ editor }: PropertyKind): boolean => /^Umbraco\.(TinyMCE|RichText)$/.test(editor);

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === '';

/** Rich text as 13 has it. Up to 12 it was only the markup, so it also reads as that. */
class RichText {
  markup: string;
  blocks: Blocks;

  constructor(markup: string, blocks: Blocks) {
    this.markup = markup;
    this.blocks = blocks;
  }

  toString(): string {
    return this.markup;
  }
}

function partsOfRichText(value: unknown): { markup: string; blocks: Blocks } {
  const { markup, blocks } = (typeof value === 'string' ? { markup: value } : value) as Partial<RichText>;
  return { markup: markup ?? '', blocks: blocks ?? {} };
}

/** A value of 14+ as a block's view got it on 13. The result may share parts with `value`. */
export function toClassicShape(
  value: unknown,
  property: PropertyKind,
  types: ElementTypes,
  variant: Variant = {},
): unknown {
  const convert: Convert = (inner, kind) => toClassicShape(inner, kind, types, variant);
  if (isRichText(property)) {
    const { markup, blocks } = partsOfRichText(value ?? '');
    return new RichText(markup, toClassicBlocks(blocks, types, variant, convert));
  }
  const shapes = CORE_SHAPES.get(property.editor);
  if (isEmpty(value)) return shapes?.empty ? shapes.empty(property) : '';
  if (isBlockEditor(property)) return toClassicBlocks(value as Blocks, types, variant, convert);
  if (shapes) return shapes.toClassic(value, property);
  // For any other editor, 13 reads text as JSON wherever it can, and sends numbers as text (DataValueEditor.cs).
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? parseIfJson(value) : value;
}

/**
 * A value of 13 as 14+ hold it, which is `undefined` for an empty one. With `isFlat`, blocks get the form that
 * only Umbraco 14 has. The value of an editor that is not Umbraco's own stays as it is.
 * @throws TypeError, for a value that its editor cannot hold.
 */
export function toModernShape(
  value: unknown,
  property: PropertyKind,
  types: ElementTypes,
  options: { readonly isFlat?: boolean } = {},
): unknown {
  if (isEmpty(value)) return undefined;
  const convert: Convert = (inner, kind) => toModernShape(inner, kind, types, options);
  const toBlocks = (blocks: Blocks): Blocks => toModernBlocks(blocks, types, !!options.isFlat, convert);
  if (isRichText(property)) {
    const { markup, blocks } = partsOfRichText(value);
    return { markup, blocks: toBlocks(blocks) };
  }
  if (isBlockEditor(property)) return toBlocks(value as Blocks);
  const shapes = CORE_SHAPES.get(property.editor);
  return shapes ? shapes.toModern(value, property) : value;
}
