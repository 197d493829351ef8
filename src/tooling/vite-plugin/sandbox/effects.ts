import type { AnyNode } from 'acorn';
import { childrenOf, isFunction, isSubclass, nameOf, rootOf, targetsOf } from './syntax.js';

/** What some code might do to the variables around it. Each set has their names. */
export interface Effects {
  readonly mentioned: Set<string>;
  /** It calls them, or their methods. */
  readonly called: Set<string>;
  /** It gives them to a function whose result it does not use. */
  readonly handedOver: Set<string>;
  readonly assigned: Set<string>;
  /** It adds to the end of these lists. */
  readonly extended: Set<string>;
  /** It changes something inside them. */
  readonly changed: Set<string>;
  /** Whether it changes an object under a name of its own, which could be any that it mentions. */
  changesAny: boolean;
}

const CHANGING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const CHANGING_FUNCTION = /^(assign|defineProperty|defineProperties|setPrototypeOf)$/;

function nodesIn(node: AnyNode): AnyNode[] {
  if (isSubclass(node)) return [];
  // The name after a dot, or before a colon, is no variable.
  const label = 'computed' in node && !node.computed && ('key' in node ? node.key : node.property);
  const isShorthand = node.type === 'Property' && node.shorthand;
  const children = isShorthand ? [node.value] : childrenOf(node).filter((child) => child !== label);
  return [node, ...children.flatMap(nodesIn)];
}

function declaredBy(node: AnyNode): AnyNode[] {
  if (node.type === 'VariableDeclarator') return targetsOf(node.id);
  return isFunction(node) ? (node as { params: AnyNode[] }).params.flatMap(targetsOf) : [];
}

const declaredIn = (nodes: readonly AnyNode[]): string[] => nodes.flatMap(declaredBy).map(nameOf);

/** The variables and parameters that some code declares, at any depth. */
export const listDeclared = (code: AnyNode): string[] => declaredIn(nodesIn(code));

/** Reads off the source what some code might do, whichever way its conditions fall. */
export function effectsOf(code: AnyNode): Effects {
  const nodes = nodesIn(code);
  const own = new Set(declaredIn(nodes));
  const effects: Effects = {
    mentioned: new Set(),
    called: new Set(),
    handedOver: new Set(),
    assigned: new Set(),
    extended: new Set(),
    changed: new Set(),
    changesAny: false,
  };

  function note(names: Set<string>, node: AnyNode): void {
    if (node.type === 'Identifier') names.add(node.name);
  }

  function noteChange(object: AnyNode, names = effects.changed): void {
    const root = rootOf(object);
    // A literal is new, so nothing else has it.
    if (root.type === 'ArrayExpression' || root.type === 'ObjectExpression') return;
    note(root === object ? names : effects.changed, root);
    effects.changesAny ||= root.type !== 'Identifier' || own.has(root.name);
  }

  function noteWrite(target: AnyNode): void {
    if (target.type === 'MemberExpression') noteChange(target.object);
    else note(effects.assigned, target);
  }

  for (const node of nodes) {
    note(effects.mentioned, node);
    if (node.type === 'AssignmentExpression') targetsOf(node.left).forEach(noteWrite);
    if (node.type === 'UpdateExpression') noteWrite(node.argument);
    if (node.type === 'UnaryExpression' && node.operator === 'delete') noteWrite(node.argument);
    if (node.type === 'CallExpression') {
      const { callee, arguments: [first] = [] } = node;
      note(effects.called, rootOf(callee));
      if (callee.type !== 'MemberExpression') continue;
      const method = nameOf(callee.property);
      if (CHANGING_METHOD.test(method))
        noteChange(callee.object, method === 'push' ? effects.extended : effects.changed);
      if (CHANGING_FUNCTION.test(method) && first) noteChange(first);
    }
    if (node.type === 'ExpressionStatement') {
      const { expression } = node;
      const call = expression.type === 'ChainExpression' ? expression.expression : expression;
      const isLog = call.type === 'CallExpression' && nameOf(rootOf(call.callee)) === 'console';
      if (call.type === 'CallExpression' && !isLog)
        call.arguments.forEach((given) => note(effects.handedOver, given));
    }
  }
  return effects;
}
