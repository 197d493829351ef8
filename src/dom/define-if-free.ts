/** Defines an element under a fixed tag, unless another module or plugin has done so. */
export function defineIfFree(tag: string, elementClass: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, elementClass);
}
