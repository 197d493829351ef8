/**
 * Defines an element under a tag made from a name. The tag is numbered if it is taken, as by another copy of this
 * library.
 *
 * @returns The tag.
 */
export function defineUnique(name: string, elementClass: CustomElementConstructor): string {
  const stem = `ulb-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}`;
  let tag = stem;
  for (let copy = 2; customElements.get(tag); copy++) tag = `${stem}-${copy}`;
  customElements.define(tag, elementClass);
  return tag;
}
