import type { Node } from '../../read/csharp/source.js';

/**
 * The nodes of some types around a node, from the inside out. It walks down once, as tree-sitter finds each `parent`
 * from the root, which takes minutes in a long chain of `+`.
 */
export function enclosing(node: Node, ...types: string[]): Node[] {
  const found: Node[] = [];
  for (let at: Node | null = node.tree.rootNode; at && at.id !== node.id; at = at.childWithDescendant(node))
    if (types.includes(at.type)) found.unshift(at);
  return found;
}
