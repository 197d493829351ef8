import type { AnyNode } from 'acorn';
import { childrenOf, isFunction, isSubclass } from './syntax.js';

/** What rewritten code calls, under the name `HOOKS`. */
export interface Hooks {
  /** The value of one part of a literal, or an `Unknown`. `site` is its index in the module's `sites`. */
  part(site: number, read: () => unknown): unknown;
  /** The items of a list that is spread into another. */
  items(site: number, read: () => Iterable<unknown>): unknown[];
  /** Finishes a list or an object that has such parts. */
  literal(container: object): object;
  /** Is given what `.length` is read from. */
  measured(value: unknown): unknown;
  subclass(): object;
  import(specifier: string): Promise<object>;
  readonly meta: object;
}

/** The name by which rewritten code reaches its `Hooks`. */
export const HOOKS = '__sandbox';

const hook = (name: keyof Hooks): string => `${HOOKS}.${name}`;

/** What cannot move into a function of its own, or must stop the whole statement if it fails. */
const UNGUARDABLE = new Set([
  'AwaitExpression',
  'YieldExpression',
  'AssignmentExpression',
  'UpdateExpression',
]);

const mayGuard = (node: AnyNode): boolean =>
  isFunction(node) || (!UNGUARDABLE.has(node.type) && childrenOf(node).every(mayGuard));

/**
 * Rewrites a piece of a module so that each item of a list, and each field of an object, can fail by itself. The
 * expression of each is added to `sites`.
 */
export function rewrite(root: AnyNode, code: string, sites: AnyNode[]): string {
  function guard(name: 'part' | 'items', node: AnyNode): string {
    if (node.type === 'Literal' || isFunction(node) || !mayGuard(node)) return print(node);
    return `${hook(name)}(${sites.push(node) - 1}, () => (${print(node)}))`;
  }

  function printChildren(node: AnyNode, printChild: (child: AnyNode) => string = print): string {
    let [text, position] = ['', node.start];
    // A shorthand's key and value are two nodes for the same text.
    for (const child of childrenOf(node)) {
      if (child.start < position) continue;
      text += code.slice(position, child.start) + printChild(child);
      position = child.end;
    }
    return text + code.slice(position, node.end);
  }

  function printField(node: AnyNode): string {
    if (node.type !== 'Property' || isFunction(node.value)) return print(node);
    const key = node.computed ? `[${print(node.key)}]` : print(node.key);
    return `${key}: (${guard('part', node.value)})`;
  }

  function printItem(node: AnyNode): string {
    return node.type === 'SpreadElement' ? `...(${guard('items', node.argument)})` : guard('part', node);
  }

  function print(node: AnyNode): string {
    if (isSubclass(node)) {
      const isNested = node.type === 'ClassDeclaration' && node !== root;
      return isNested ? `let ${node.id!.name} = ${hook('subclass')}();` : `${hook('subclass')}()`;
    }
    switch (node.type) {
      case 'ObjectExpression':
        return `${hook('literal')}(${printChildren(node, printField)})`;
      case 'ArrayExpression':
        return `${hook('literal')}(${printChildren(node, printItem)})`;
      case 'ImportExpression':
        return `${hook('import')}(${print(node.source)})`;
      case 'MetaProperty':
        return node.meta.name === 'import' ? hook('meta') : printChildren(node);
      case 'MemberExpression': {
        const isLength = code.slice(node.property.start, node.property.end) === 'length';
        return printChildren(node, (child) =>
          isLength && child === node.object && child.type !== 'Super'
            ? `${hook('measured')}(${print(child)})`
            : print(child),
        );
      }
      default:
        return printChildren(node);
    }
  }

  return print(root);
}
