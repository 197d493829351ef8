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
  const hosts: Element[] = [];
  for (let root = node.getRootNode(); root instanceof ShadowRoot; root = root.host.getRootNode())
    hosts.push(root.host);
  return hosts;
}

/** Whether one node comes before another on the page, whichever shadow roots they are in. */
export function comesBefore(node: Node, other: Node): boolean {
  // A browser compares only nodes in one tree. Neighbours soon reach one, so the two climb by turns.
  const [path, otherPath] = [new Map<Node, Node>(), new Map<Node, Node>()];
  const climbers: [Node, Map<Node, Node>][] = [
    [node, path],
    [other, otherPath],
  ];
  for (const [step, passed] of climbers) {
    const tree = step.getRootNode();
    passed.set(tree, step);
    const [mine, theirs] = [path.get(tree), otherPath.get(tree)];
    if (mine && theirs) return mine === theirs ? mine === node && node !== other : follows(theirs, mine);
    if (tree instanceof ShadowRoot) climbers.push([tree.host, passed]);
  }
  return false;
}

const follows = (node: Node, other: Node): boolean =>
  (other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
