// Walks AngularJS's syntax tree, and writes code that gives on 14+ what each node gave on 13.
import { binary, choice, type Code, constant, unary } from './code.js';
import { applyFilter } from './filters.js';
import type { LabelScope } from './label-scope.js';
import { callMethod, readMember } from './members.js';
import { refuse } from './no-equivalent.js';
import { type Operand, operate } from './operators.js';
import {
  type Binary,
  type Conditional,
  type Constant,
  constantOf,
  contains,
  keyOf,
  type Node,
  settingsOf,
} from './syntax.js';
import { asText, isPlain, plain, shown, tested } from './uses.js';
import { BOOLEAN, filled, isStoredNumber, MISSING, NUMBER, type Shape, TEXT, type Value } from './value.js';

/** In an expression these are UFM's filters, whatever properties the block has. */
const TAKEN = /^(bytes|fallback|lowercase|stripHtml|titleCase|truncate|uppercase|wordLimit)$/;

function constantValue(value: Constant): Value {
  const code = constant(value);
  if (value === null || value === undefined) return { shape: TEXT, code, path: code.text, gap: MISSING };
  const shape = typeof value === 'string' ? TEXT : typeof value === 'number' ? NUMBER : BOOLEAN;
  return { shape, code, path: code.text };
}

/** Code that is truthy where an expression counted as true. */
export function testOf(node: Node, scope: LabelScope): Code {
  return node.type === 'LogicalExpression' && node.operator !== '??'
    ? binary(testOf(node.left, scope), node.operator, testOf(node.right, scope))
    : tested(valueOf(node, scope), scope);
}

/** The test of a ternary. A value of an unknown editor passes for text if the label goes on to show it. */
export function conditionOf({ test, alternate }: Conditional, scope: LabelScope): Code {
  if (test.type === 'LogicalExpression' || !contains(alternate, test)) return testOf(test, scope);
  const value = valueOf(test, scope);
  return tested(value.shape.kind === 'unknown' ? asText(value, scope, 'tests') : value, scope);
}

/** Prepares a value that `?:`, `||` or `&&` may give: for further use, or only to be shown. */
type Finish = (value: Value) => Value;

const isChoice = (node: Node): boolean => /^(Conditional|Logical)Expression$/.test(node.type);

/** One of two values. */
function either(a: Value, b: Value, write: (a: Code, b: Code) => Code): Value {
  const shape: Shape =
    a.shape === b.shape ? a.shape : { kind: 'mixed', isStored: [a, b].some(isStoredNumber) };
  const path = `${a.path} or ${b.path}`;
  if (!a.gap || !b.gap || a.gap.was === b.gap.was) {
    const gap = a.gap ?? b.gap;
    return { shape, code: write(a.code, b.code), path, ...(gap && { gap }) };
  }
  return { shape, code: write(filled(a), filled(b)), path, gap: MISSING };
}

function logical({ left, operator, right }: Binary, scope: LabelScope, finish: Finish): Value {
  if (operator === '??') refuse('AngularJS has no ??, so the label did not work on 13 either.');
  const own = isChoice(left) ? choose(left, scope, finish) : valueOf(left, scope);
  const second = choose(right, scope, finish);
  if (operator === '||') {
    // It is given only if it is there.
    const { gap, ...present } = own;
    const first = finish(present);
    const test = tested(own.shape.kind === 'unknown' ? first : own, scope);
    // A toggle that is off reads as "0", which is truthy.
    return either(first, second, (a, b) =>
      own.shape.kind === 'toggle' ? choice(test, a, b) : binary(a, '||', b),
    );
  }
  const test = tested(own, scope);
  if (isPlain(own)) return either(finish(own), second, (a, b) => binary(a, '&&', b));
  // Where 13 had an empty text, 14+ may have false or an empty list.
  return either(second, constantValue(''), (a, b) => choice(test, a, b));
}

function choose(node: Node, scope: LabelScope, finish: Finish): Value {
  if (node.type === 'LogicalExpression') return logical(node, scope, finish);
  if (node.type !== 'ConditionalExpression') return finish(valueOf(node, scope));
  const test = conditionOf(node, scope);
  const [yes, no] = [choose(node.alternate, scope, finish), choose(node.consequent, scope, finish)];
  return either(yes, no, (a, b) => choice(test, a, b));
}

function operandOf(node: Node, scope: LabelScope): Operand {
  return { ...valueOf(node, scope), literal: constantOf(node) };
}

/** What an expression gives. */
export function valueOf(node: Node, scope: LabelScope): Value {
  const literal = constantOf(node);
  if (literal) return constantValue(literal.value);
  switch (node.type) {
    case 'Identifier':
      if (TAKEN.test(node.name))
        refuse(`In a UFM expression, ${node.name} is a filter and not the property.`);
      return scope.lookUp(node.name);
    case 'MemberExpression': {
      const key = keyOf(node);
      if (typeof key !== 'string' && typeof key !== 'number') refuse('It has an index that varies.');
      return readMember(valueOf(node.object, scope), key);
    }
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type !== 'MemberExpression') refuse('It calls a function, and a label on 13 has none.');
      const values = node.arguments.map((argument) => filled(plain(valueOf(argument, scope), 'passes on')));
      return callMethod(valueOf(callee.object, scope), String(keyOf(callee)), values, scope);
    }
    case 'FilterExpression':
      return applyFilter(node.callee.name, valueOf(node.arguments[0], scope), settingsOf(node), scope);
    case 'UnaryExpression': {
      if (node.operator === '!')
        return { shape: BOOLEAN, code: unary('!', testOf(node.argument, scope)), path: 'a test' };
      const [zero, value] = [constantValue(0), valueOf(node.argument, scope)];
      return node.operator === '-' ? operate(zero, '-', value, scope) : operate(value, '-', zero, scope);
    }
    case 'BinaryExpression':
      return operate(operandOf(node.left, scope), node.operator, operandOf(node.right, scope), scope);
    case 'LogicalExpression':
    case 'ConditionalExpression':
      return choose(node, scope, (value) =>
        value.shape.kind === 'unknown' ? asText(value, scope, 'chooses') : plain(value, 'chooses'),
      );
    default:
      return refuse('It has an assignment, a list, an object or "this", which are not converted.');
  }
}

/** Code for what an expression shows. An empty text and nothing look alike, which keeps it short. */
export const shownOf = (node: Node, scope: LabelScope): Code =>
  choose(node, scope, (value) => {
    const { gap, ...text } = shown(value, scope);
    return gap?.was === 0 ? { ...text, code: filled(value) } : text;
  }).code;
