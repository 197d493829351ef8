/** An element and those that it is shown in, nearest first. Like an event, this passes slots and shadow roots. */
export function* selfAndAncestors(start: Node): Generator<Element> {
  for (let node: Node | null = start; node; node = parentOnScreen(node)) {
    if (node instanceof Element) yield node;
  }
}

function parentOnScreen(node: Node): Node | null {
  if (node instanceof ShadowRoot) return node.host;
  return (node as Partial<Slottable>).assignedSlot ?? node.parentNode;
}

/** The hosts of the shadow roots that a node is in, innermost first. The last one is in the document. */
export function hostsAround(node: Node): Element[] {
  const root = node.getRootNode();
  return root instanceof ShadowRoot ? [root.host, ...hostsAround(root.host)] : [];
}

/** Whether one node comes before another on the page, whichever shadow roots they are in. */
export function comesBefore(node: Node, other: Node): boolean {
  const pathTo = (end: Node): Node[] => [end, ...hostsAround(end)].reverse();
  const [path, otherPath] = [pathTo(node), pathTo(other)];
  // Where the paths part, both steps are in one tree, and only then can a browser compare them.
  const fork = path.findIndex((step, depth) => step !== otherPath[depth]);
  const [step, otherStep] = [path[fork], otherPath[fork]];
  if (!step || !otherStep) return path.length < otherPath.length;
  return (step.compareDocumentPosition(otherStep) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
}
