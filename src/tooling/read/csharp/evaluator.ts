import { LIMITS } from '../limits.js';
import { findChanges, hasValue } from './changes.js';
import { toKnownConstant, toLiteral, unescape } from './literals.js';
import {
  ancestors,
  childrenOf,
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  type Node,
  shortName,
  typeArguments,
} from './source.js';

/** An object or a dictionary is a `Map`. `undefined` is a value that only running the code would give. */
export type Value = string | number | boolean | null | undefined | Value[] | Map<string, Value>;

const MAX_TEXT = 10_000;
const BODIES = ['method_declaration', 'accessor_declaration', 'constructor_declaration'];
const RESOLVES_URL = /^(Resolve\w*Url|ToAbsolute)$/;

/** A value, if it is a known text. */
export const asText = (value: Value): string | undefined => (typeof value === 'string' ? value : undefined);

/** The expressions that a call or an index is given, without their names and modifiers. */
export const argumentsOf = (call: Node): Node[] =>
  childrenOf(childrenOf(call).find(({ type }) => type.endsWith('argument_list'))).map(
    (argument) => childrenOf(argument).at(-1) ?? argument,
  );

/** The name of the method that a call runs: `a?.B<T>()` gives `B`. */
export function calledName(call: Node): string {
  const callee = field(call, 'function');
  const last = callee?.type === 'conditional_access_expression' ? childrenOf(callee).at(-1) : callee;
  return shortName(field(last, 'name') ?? last);
}

/** Works out the C# expressions whose values do not depend on a running site. */
export class Evaluator {
  readonly #known = new Map<number, Value>();
  #depth = 0;

  /** `self` is the class whose overrides count, where an expression is in its base class. */
  constructor(
    readonly source: CSharpSource,
    readonly self?: CSharpClass,
  ) {}

  evaluate(node: Node | undefined): Value {
    if (!node || this.#depth > LIMITS.nesting) return undefined;
    if (!this.#known.has(node.id)) {
      // Marks it as unknown while it is worked out, so that an expression that refers to itself ends.
      this.#known.set(node.id, undefined);
      this.#depth++;
      this.#known.set(
        node.id,
        toLiteral(node) ?? (node.type === 'null_literal' ? null : this.#compute(node)),
      );
      this.#depth--;
    }
    return this.#known.get(node.id);
  }

  member(type: CSharpClass, name: string): Value {
    return this.#settleMember(this.source.members(type, name)[0]);
  }

  /** The arguments of a class's or a property's attribute: those without a name, and those with one. */
  attribute(owner: Node, name: string): { listed: Value[]; named: Map<string, Value> } | undefined {
    const attribute = childrenOf(owner)
      .filter(({ type }) => type === 'attribute_list')
      .flatMap(childrenOf)
      .find((node) => shortName(field(node, 'name')).replace(/Attribute$/, '') === name);
    if (!attribute) return undefined;
    const found = { listed: [] as Value[], named: new Map<string, Value>() };
    for (const node of argumentsOf(attribute)) {
      const isAssigned = node.type === 'assignment_expression';
      const key = isAssigned ? field(node, 'left') : node.previousNamedSibling;
      const value = this.evaluate(isAssigned ? field(node, 'right') : node);
      if (key) found.named.set(key.text.toLowerCase(), value);
      else found.listed.push(value);
    }
    return found;
  }

  /** The members that a name such as `Alias`, `Constants.Alias` or `_helper.Alias` leads to. */
  resolve(node: Node): readonly Node[] {
    const owner = field(node, 'expression');
    const name = shortName(field(node, 'name') ?? node);
    const around = this.source.around(node);
    if (this.self && this.source.lineage(this.self).includes(around[0]!)) around.unshift(this.self);
    let types = around;
    if (owner && owner.text !== 'this') {
      const [holder] = around.flatMap((type) => this.source.members(type, owner.text));
      const declaredType = field(holder, 'type') ?? field(holder?.parent, 'type');
      types = this.source.find((declaredType ?? owner).text, node);
    } else {
      const imported = [...node.tree.rootNode.text.matchAll(/\busing\s+static\s+([\w.]+)/g)];
      types = [...types, ...imported.flatMap(([, path]) => this.source.find(path!, node))];
    }
    return types.map((type) => this.source.members(type, name)).find(({ length }) => length > 0) ?? [];
  }

  #compute(node: Node): Value {
    const children = childrenOf(node);
    switch (node.type) {
      case 'identifier':
      case 'member_access_expression':
        return this.#read(node);
      case 'variable_declarator':
        return children.length > 1 ? this.evaluate(children.at(-1)) : undefined;
      case 'property_declaration':
        return this.evaluate(field(node, 'value') ?? field(childrenOf(field(node, 'accessors'))[0], 'body'));
      case 'method_declaration':
        return this.evaluate(field(node, 'body'));
      case 'block': {
        const [only, ...others] = descendants(node, 'return_statement');
        return others.length === 0 ? this.evaluate(childrenOf(only)[0]) : undefined;
      }
      case 'argument':
      case 'expression_element':
      case 'collection_element':
      case 'arrow_expression_clause':
      case 'parenthesized_expression':
      case 'cast_expression':
      case 'assignment_expression':
        return this.evaluate(children.at(-1));
      case 'postfix_unary_expression':
        return node.text.endsWith('!') ? this.evaluate(children[0]) : undefined;
      case 'prefix_unary_expression':
        return /^-\d+$/.test(node.text) ? Number(node.text) : undefined;
      case 'binary_expression': {
        const parts = children.map((child) => this.evaluate(child));
        const operator = field(node, 'operator')?.text;
        if (!parts.every((part) => typeof part === 'number'))
          return operator === '+' ? join(parts) : undefined;
        if (operator === '|') return parts[0]! | parts[1]!;
        return operator === '+' ? parts[0]! + parts[1]! : undefined;
      }
      case 'interpolated_string_expression':
        return join(
          children
            .filter(({ type }) => !/^interpolation_/.test(type))
            .map((part) =>
              part.type === 'interpolation'
                ? this.evaluate(childrenOf(part)[1])
                : part.type === 'escape_sequence'
                  ? unescape(part.text)
                  : part.text.replace(/([{}])\1/g, '$1'),
            ),
        );
      case 'collection_expression':
      case 'element_binding_expression':
        return children.map((child) => this.evaluate(child));
      case 'anonymous_object_creation_expression':
        return new Map(
          children
            .filter((key) => key.nextSibling?.type === '=')
            .map((key) => [key.text, this.evaluate(key.nextNamedSibling ?? undefined)]),
        );
      case 'initializer_expression':
        return this.#initialize(children);
      case 'array_creation_expression':
      case 'implicit_array_creation_expression':
      case 'object_creation_expression':
      case 'implicit_object_creation_expression': {
        const initializer = children.find(({ type }) => type === 'initializer_expression');
        const type = field(node, 'type')?.text ?? '';
        if (initializer && childrenOf(initializer).length > 0) return this.evaluate(initializer);
        if (argumentsOf(node).length > 0) return undefined;
        return /Dictionary/.test(type) ? new Map() : /List<|\[0?\]/.test(type) ? [] : undefined;
      }
      case 'invocation_expression':
        return this.#call(node);
      default:
        return undefined;
    }
  }

  #initialize(items: readonly Node[]): Value {
    if (!items.some(({ type }) => /^(assignment|initializer)_expression$/.test(type)))
      return items.map((item) => this.evaluate(item));
    return new Map(
      items.map((item): [string, Value] => {
        const [key, value] = childrenOf(item);
        const isName = item.type === 'assignment_expression' && key?.type === 'identifier';
        return [
          isName ? key.text : (asText([this.evaluate(key)].flat()[0]) ?? key?.text ?? ''),
          this.evaluate(value),
        ];
      }),
    );
  }

  #read(node: Node): Value {
    const [body] = node.type === 'identifier' ? ancestors(node, ...BODIES) : [];
    const local =
      body &&
      descendants(body, 'variable_declarator', 'parameter').find(
        (other) => field(other, 'name')?.text === node.text,
      );
    if (local) return this.#settle(local, body);
    const [member] = this.resolve(node);
    return member ? this.#settleMember(member) : toKnownConstant(node.text.replace(/\s/g, ''));
  }

  #settleMember(member: Node | undefined): Value {
    return member && this.#settle(member, this.source.around(member)[0]!.node);
  }

  /** The value of a variable that gets just one. A list of rules that gains one later must not pass for the shorter list. */
  #settle(declaration: Node, scope: Node): Value {
    const value = this.evaluate(declaration);
    const { writes, isChanged, isPassed } = findChanges(field(declaration, 'name')?.text ?? '', scope);
    if (isChanged || (isPassed && Array.isArray(value))) return undefined;
    if (writes.length === 0) return value;
    return writes.length === 1 && !hasValue(declaration) ? this.evaluate(writes[0]) : undefined;
  }

  #call(node: Node): Value {
    const callee = field(node, 'function')!;
    const name = calledName(node);
    const values = argumentsOf(node).map((argument) => this.evaluate(argument));
    if (name === 'nameof') return shortName(argumentsOf(node)[0]);
    if (name === 'Empty') return [];
    if (/^To(Array|List)$/.test(name)) return this.evaluate(field(callee, 'expression'));
    if (RESOLVES_URL.test(name)) return values[0];
    if (/^string\.Concat$/i.test(callee.text)) return join(values);
    if (/^string\.Format$/i.test(callee.text))
      return join(
        asText(values[0])
          ?.split(/\{(\d+)\}/)
          .map((part, index) => (index % 2 ? values[+part + 1] : part)) ?? [undefined],
      );
    if (/\b(Web)?Path\.Combine$/.test(callee.text))
      return join(values.flatMap((part) => ['/', part]).slice(1))?.replace(/\/+/g, '/');
    if (name === 'GetBackOfficePath') return '/umbraco';
    if (name === 'GetUmbracoApiServiceBaseUrl') return this.#routeOf(typeArguments(callee)[0]);
    if (name === 'GetUmbracoApiService') return join([this.#routeOf(typeArguments(callee)[0]), values[0]]);
    const methods = this.resolve(callee);
    return methods.length === 1 ? this.evaluate(methods[0]) : undefined;
  }

  /** Where Umbraco 8-13 route an API controller. */
  #routeOf(name: Node | undefined): string | undefined {
    const [type] = name ? this.source.find(name.text, name) : [];
    if (!type) return undefined;
    const lineage = this.source.lineage(type);
    const plugin = lineage.map(({ node }) => this.attribute(node, 'PluginController')).find(Boolean);
    const isBackoffice = lineage.some(({ bases }) => /Authorized|BackOffice/.test(shortName(bases[0])));
    const controller = type.name.replace(/Controller$/, '');
    return join([
      '/umbraco/',
      isBackoffice ? 'backoffice/' : '',
      plugin ? plugin.listed[0] : 'api',
      `/${controller}/`,
    ]);
  }
}

/** A file's URL is known without its query, which only defeats caches. */
function join(parts: readonly Value[]): string | undefined {
  let text = '';
  for (const part of parts) {
    if (typeof part !== 'string' && typeof part !== 'number')
      return /^.*\.(html|js|css)(?=\?)/i.exec(text)?.[0];
    text += part;
  }
  return text.length > MAX_TEXT ? undefined : text;
}
