/** Defines an element under a tag made from a name, numbered if that tag is taken. */
export function defineUnique(name: string, elementClass: CustomElementConstructor): string {
  const stem = `ulb-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}`;
  let tag = stem;
  for (let copy = 2; customElements.get(tag); copy++) tag = `${stem}-${copy}`;
  customElements.define(tag, elementClass);
  return tag;
}
