import { Lexer, Parser } from 'angular-expressions';
import { refuse } from './no-equivalent.js';

/** What an expression can spell out. */
export type Constant = string | number | boolean | null | undefined;

/** A name by itself. */
export interface Identifier {
  readonly type: 'Identifier';
  readonly name: string;
}

/** `object.property` or `object[property]`. */
export interface Member {
  readonly type: 'MemberExpression';
  readonly object: Node;
  readonly property: Node;
  readonly computed: boolean;
}

/** A filter. Its first argument is the value before the bar. */
export interface Filter {
  readonly type: 'FilterExpression';
  readonly callee: Identifier;
  readonly arguments: readonly [Node, ...Node[]];
}

/** An operator between two values. */
export interface Binary {
  readonly type: 'BinaryExpression' | 'LogicalExpression';
  readonly operator: string;
  readonly left: Node;
  readonly right: Node;
}

/** `test ? alternate : consequent`: AngularJS has the two names the wrong way round. */
export interface Conditional {
  readonly type: 'ConditionalExpression';
  readonly test: Node;
  readonly alternate: Node;
  readonly consequent: Node;
}

/** A node of AngularJS's syntax tree. */
export type Node =
  | Identifier
  | Member
  | Filter
  | Binary
  | Conditional
  | { readonly type: 'Literal'; readonly value: Constant }
  | { readonly type: 'UnaryExpression'; readonly operator: string; readonly argument: Node }
  | { readonly type: 'CallExpression'; readonly callee: Node; readonly arguments: readonly Node[] }
  | { readonly type: 'AssignmentExpression' | 'ArrayExpression' | 'ObjectExpression' }
  | { readonly type: 'ThisExpression' | 'LocalsExpression' };

/** The parser's first stage, which only builds a tree. The package's `compile` would generate code too. */
interface TreeBuilder {
  readonly ast: { ast(text: string): { readonly body: readonly { readonly expression: Node }[] } };
}

const OPTIONS = { literals: { true: true, false: false, null: null, undefined }, disabledSyntaxes: [] };

/** A node for a constant. */
export const literal = (value: Constant): Node => ({ type: 'Literal', value });

function parseExpression(source: string): Node {
  const parser = new Parser(new Lexer({}), () => String, { ...OPTIONS }) as TreeBuilder;
  let statements;
  try {
    // A block's label is compiled anew on each change, so binding once made no difference.
    statements = parser.ast.ast(source.trim().replace(/^::/, '')).body;
  } catch {
    refuse(`AngularJS cannot read "${source.trim()}", so the label did not work on 13 either.`);
  }
  if (statements.length > 1) refuse('It has several statements, and UFM takes one.');
  return statements[0]?.expression ?? literal('');
}

/** Splits a label as `$interpolate` does. The text between expressions becomes literals. */
export const parseTemplate = (label: string): Node[] =>
  label
    .split(/\{\{(.*?)\}\}/s)
    .map((part, index) =>
      index % 2 ? parseExpression(part) : literal(part.replaceAll('\\{\\{', '{{').replaceAll('\\}\\}', '}}')),
    );

/** The constant that a node spells out, if it does. */
export function constantOf(node: Node): { readonly value: Constant } | undefined {
  if (node.type === 'Literal') return node;
  if (node.type !== 'UnaryExpression' || node.operator !== '-') return undefined;
  const { argument } = node;
  return argument.type === 'Literal' && typeof argument.value === 'number'
    ? { value: -argument.value }
    : undefined;
}

/** The name or the index that a member expression spells out, if it does. */
export const keyOf = ({ property, computed }: Member): Constant =>
  computed ? constantOf(property)?.value : (property as Identifier).name;

/** Whether a node is the filter of that name. */
export const isFilter = (node: Node, name: string): node is Filter =>
  node.type === 'FilterExpression' && node.callee.name === name;

/** A filter's arguments after the value, which have to be constants. */
export const settingsOf = ({ callee, arguments: [, ...rest] }: Filter): Constant[] =>
  rest.map(
    (node) => (constantOf(node) ?? refuse(`The filter ${callee.name} has an argument that varies.`)).value,
  );

/** Whether one expression is, or holds, another. */
export const contains = (outer: Node, inner: Node): boolean =>
  JSON.stringify(outer).includes(JSON.stringify(inner));
