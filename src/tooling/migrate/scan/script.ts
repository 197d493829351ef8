import { type AnyNode, type Expression, parse } from 'acorn';
import { analyze, type Variable } from 'eslint-scope';
import { LIMITS } from '../../read/limits.js';
import { UNKNOWN } from '../../model/uses.js';

/** A node of a script's syntax tree. */
export type Node = AnyNode;

/** Says why a script cannot be parsed, and at which line. */
export class ScriptError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** The line on which a node starts. */
export const lineOf = (node: Node): number => node.loc!.start.line;

/** The name after a dot, between brackets or before a colon. */
export function keyOf(node: Node | undefined): string | undefined {
  if (node?.type !== 'MemberExpression' && node?.type !== 'Property' && node?.type !== 'PropertyDefinition')
    return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  return node.computed ? undefined : (key as { name?: string }).name;
}

/** The value under a key, if the node is an object literal that has it. */
export const propertyOf = (object: Node | undefined, key: string): Node | undefined =>
  object?.type === 'ObjectExpression'
    ? (object.properties.find((property) => keyOf(property) === key) as { value: Expression } | undefined)
        ?.value
    : undefined;

/** The values that a script gets from elsewhere, by paths such as `shop.apiUrl`. */
export interface OutsideValues {
  serverVariable(path: string): unknown;
  /** The text in a constant or value that a script has registered with AngularJS. */
  constant(path: readonly string[]): string | undefined;
}

const SERVER_VARIABLES = /^Umbraco\.Sys\.ServerVariables(?:\.|$)(.*)/;
const MAX_TEXT = 100_000;

/** A parsed script, and what can be told about its names and values without running it. */
export class Script {
  /** Every node, each before its children. */
  readonly nodes: Node[] = [];
  /** The names that its top level gives to the page. */
  readonly declaredGlobals: string[];
  readonly #parents = new Map<Node, Node>();
  readonly #variables = new Map<object, Variable>();
  readonly #free = new Set<object>();
  /** The values that are assigned to members, by the members' names. */
  readonly #assigned = new Map<string, Node[]>();
  readonly #definitions = new Map<Variable, Node | undefined>();
  readonly #texts = new Map<Node, string>();

  constructor(
    readonly file: string,
    source: string,
    private readonly outside: OutsideValues,
  ) {
    const program = parseScript(source);
    this.#index(program, 0);
    // eslint-scope resolves the names at the top level only if it takes the script for a module.
    const { scopes, globalScope } = analyze(program as never, { ecmaVersion: 2024, sourceType: 'module' });
    for (const variable of scopes.flatMap(({ variables }) => variables)) {
      for (const name of variable.identifiers) this.#variables.set(name, variable);
      for (const { identifier } of variable.references) this.#variables.set(identifier, variable);
    }
    for (const { identifier } of globalScope!.through) this.#free.add(identifier);
    this.declaredGlobals = scopes[1]!.variables.map(({ name }) => name);
  }

  parentOf = (node: Node): Node | undefined => this.#parents.get(node);

  variableOf = (node: Node): Variable | undefined => this.#variables.get(node);

  isGlobal = (node: Node): boolean => this.#free.has(node);

  /** Follows names and members to the expression that gives them their only value. */
  resolve(start: Node, seen = new Set<Node>()): Node {
    let node = start;
    while (!seen.has(node) && seen.size < LIMITS.nesting) {
      seen.add(node);
      if (node.type === 'Identifier') node = this.#definitionOf(node) ?? node;
      else if (node.type === 'ChainExpression') node = node.expression;
      else if (node.type === 'MemberExpression') {
        const key = keyOf(node) ?? '';
        const owner = this.resolve(node.object, seen);
        const [only, ...others] = this.#assigned.get(key) ?? [];
        if (!only) node = propertyOf(owner, key) ?? node;
        else if (others.length === 0 && owner.type === 'ThisExpression') node = only;
      }
    }
    return node;
  }

  /** `a.b.c` for a chain that starts at a global, also by way of variables or `window`. */
  globalPath(start: Node, steps = 0): string | undefined {
    const node = this.resolve(start);
    if (node.type === 'Identifier')
      return this.isGlobal(node) || node.name === '$window'
        ? node.name.replace('$window', 'window')
        : undefined;
    const owner =
      node.type === 'MemberExpression' && steps < 12 ? this.globalPath(node.object, steps + 1) : undefined;
    return owner && `${owner}.${keyOf(node) ?? UNKNOWN}`.replace(/^window\./, '');
  }

  serverVariablePath = (node: Node): string | undefined =>
    SERVER_VARIABLES.exec(this.globalPath(node) ?? '')?.[1];

  /** An expression's text, with `UNKNOWN` for what depends on run time. */
  text(start: Node | undefined, depth = 0): string {
    if (!start || depth > LIMITS.nesting) return UNKNOWN;
    const node = this.resolve(start);
    if (!this.#texts.has(node)) {
      this.#texts.set(node, UNKNOWN);
      const text = this.#computeText(node, (part) => this.text(part, depth + 1));
      if (text.length < MAX_TEXT) this.#texts.set(node, text.replace(/\u2026+/g, UNKNOWN));
    }
    return this.#texts.get(node)!;
  }

  #computeText(node: Node, text: (part?: Node) => string): string {
    if (node.type === 'Literal') return String(node.value);
    if (node.type === 'BinaryExpression' && node.operator === '+') return text(node.left) + text(node.right);
    if (node.type === 'TemplateLiteral')
      return node.quasis
        .map(({ value, tail }, index) => value.cooked + (tail ? '' : text(node.expressions[index])))
        .join('');
    const method = node.type === 'CallExpression' ? keyOf(node.callee) : undefined;
    const [first, second] = node.type === 'CallExpression' ? node.arguments : [];
    if (method === 'convertVirtualToAbsolutePath') return text(first).replace(/^~/, '');
    const path = method === 'getApiUrl' ? `umbracoUrls.${text(first)}` : this.serverVariablePath(node);
    if (!path) return this.#variableText(node, text) ?? UNKNOWN;
    const value = this.outside.serverVariable(path);
    return (typeof value === 'string' ? value : `{${path}}`) + (method ? text(second) : '');
  }

  /** The text of an injected constant, or of a variable that is given the same one each time. */
  #variableText(node: Node, text: (part?: Node) => string): string | undefined {
    const path: string[] = [];
    let root = node;
    for (; root.type === 'MemberExpression'; root = root.object) path.unshift(keyOf(root) ?? UNKNOWN);
    const variable = this.variableOf(root);
    if (variable?.defs[0]?.type === 'Parameter') return this.outside.constant([variable.name, ...path]);
    const writes = path.length === 0 ? variable?.references.filter((reference) => reference.isWrite()) : [];
    const texts = new Set(writes?.map(({ identifier }) => text(this.#valueWrittenTo(identifier as Node))));
    return texts.size === 1 ? [...texts][0] : undefined;
  }

  #definitionOf(name: Node): Node | undefined {
    const variable = this.variableOf(name);
    if (variable && !this.#definitions.has(variable))
      this.#definitions.set(variable, this.#findDefinition(variable));
    return variable && this.#definitions.get(variable);
  }

  #findDefinition({ defs, references }: Variable): Node | undefined {
    if (defs.length !== 1) return undefined;
    const writes = references.filter((reference) => reference.isWrite());
    if (/^(Function|Class)Name$/.test(defs[0]!.type)) return defs[0]!.node as Node;
    return writes.length === 1 && defs[0]!.type === 'Variable'
      ? this.#valueWrittenTo(writes[0]!.identifier as Node)
      : undefined;
  }

  #valueWrittenTo(name: Node): Node | undefined {
    const write = this.parentOf(name);
    if (write?.type === 'VariableDeclarator') return write.init ?? undefined;
    return write?.type === 'AssignmentExpression' && write.operator === '=' ? write.right : undefined;
  }

  #index(node: Node, depth: number): void {
    if (depth > LIMITS.nesting)
      throw new ScriptError(`The code is nested more than ${LIMITS.nesting} deep`, lineOf(node));
    this.nodes.push(node);
    const key = node.type === 'AssignmentExpression' && keyOf(node.left);
    if (key) this.#assigned.set(key, [...(this.#assigned.get(key) ?? []).slice(0, 1), node.right]);
    for (const child of Object.values(node).flat() as (Node | null)[]) {
      if (typeof child?.type !== 'string') continue;
      this.#parents.set(child, node);
      this.#index(child, depth + 1);
    }
  }
}

function parseScript(source: string): Node {
  try {
    return parse(source, { ecmaVersion: 'latest', locations: true, ranges: true });
  } catch (error) {
    if (error instanceof RangeError)
      throw new ScriptError(`The code is nested more than ${LIMITS.nesting} deep`, 1);
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    throw new ScriptError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line ?? 1);
  }
}
