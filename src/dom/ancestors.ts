/** An element and those around it, nearest first, through shadow roots. */
export function* selfAndAncestors(start: Node): Generator<Element> {
  for (let node: Node | null = start; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) {
    if (node instanceof Element) yield node;
  }
}
