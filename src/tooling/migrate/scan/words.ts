const AND = new Intl.ListFormat('en-GB');

/** A number with its noun, such as `2 block views`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** A text with a capital at its start. */
export const capitalise = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());

/** The first items, and a last one that says how many are left. */
export const firstFew = (items: readonly string[], most: number): readonly string[] =>
  items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} more`] : items;

/** Some items in a sentence, such as `a, b and 3 more`. */
export const listSome = (items: readonly string[], most = 4): string => AND.format(firstFew(items, most));
