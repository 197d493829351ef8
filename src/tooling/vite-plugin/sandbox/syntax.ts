import type { AnyNode } from 'acorn';

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';

/** A node's children, in the order of the source. Of two that start together, the longer comes first. */
export const childrenOf = (node: AnyNode): AnyNode[] =>
  Object.values(node)
    .flat()
    .filter(isNode)
    .sort((a, b) => a.start - b.start || b.end - a.end);

/** Whether a node is a class that extends another, which the sandbox never evaluates. */
export const isSubclass = (node: AnyNode): boolean => 'superClass' in node && !!node.superClass;

/** Whether a node is a function, whose body does not run where it is written. */
export const isFunction = (node: AnyNode): boolean => 'params' in node;

/** The variables, or the members of objects, that a pattern assigns to. */
export function targetsOf(pattern: AnyNode): AnyNode[] {
  switch (pattern.type) {
    case 'ObjectPattern':
    case 'ArrayPattern':
    case 'RestElement':
      return childrenOf(pattern).flatMap(targetsOf);
    case 'Property':
      return targetsOf(pattern.value);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    default:
      return [pattern];
  }
}

/** The name of an identifier, or the text of the string that stands for one in an import or export. */
export const nameOf = (node: AnyNode): string =>
  node.type === 'Identifier' ? node.name : String((node as { value?: unknown }).value);

/** What a chain of members starts with, such as the `a` of `a.b.c`. */
export const rootOf = (node: AnyNode): AnyNode =>
  node.type === 'MemberExpression' ? rootOf(node.object) : node;
