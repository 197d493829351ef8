import { selfAndAncestors } from '../../dom/ancestors.js';

type PropertyElement = Element & { readonly property?: { readonly dataType?: { readonly unique: string } } };

/** The key of the data type whose editor an element is in. No context has it, but an element around the editor does. */
export function dataTypeKeyAround(element: Element): string | undefined {
  for (const ancestor of selfAndAncestors(element)) {
    if (ancestor.localName === 'umb-property-type-based-property')
      return (ancestor as PropertyElement).property?.dataType?.unique;
  }
  return undefined;
}
