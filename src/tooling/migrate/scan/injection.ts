import { keyOf, type Node, type Script } from './script.js';
import type { Use } from '../../model/uses.js';

/** Records a use at a node. */
export type AddUse = (node: Node, kind: Use['kind'], name: string, owner?: string) => void;

/** Finds the services that functions are given, and follows each to the members that are read from it. */
export class Injections {
  /** The service that each expression stands for. */
  readonly services = new Map<Node, string>();
  readonly #annotations = new Map<Node, Node>();
  readonly #members = new Map<string, Node[]>();
  readonly #done = new Set<Node>();

  constructor(
    private readonly script: Script,
    private readonly add: AddUse,
  ) {
    for (const node of script.nodes) {
      const key = node.type === 'MemberExpression' && keyOf(node);
      if (key) (this.#members.get(key) ?? this.#members.set(key, []).get(key)!).push(node);
      if (
        node.type === 'AssignmentExpression' &&
        node.left.type === 'MemberExpression' &&
        keyOf(node.left) === '$inject'
      )
        this.#annotations.set(script.resolve(node.left.object), node.right);
      if (node.type === 'PropertyDefinition' && keyOf(node) === '$inject' && node.value)
        this.#annotations.set(script.parentOf(script.parentOf(node)!)!, node.value);
    }
  }

  /** Reads a function, a class or an annotated array that AngularJS invokes. Says whether it was one. */
  inject(given: Node): boolean {
    const { script } = this;
    const injectable = script.resolve(given);
    const last = injectable.type === 'ArrayExpression' ? injectable.elements.at(-1) : injectable;
    const target = last && script.resolve(last);
    const parameters = target && parametersOf(target);
    if (!parameters) return false;
    if (this.#done.has(injectable)) return true;
    this.#done.add(injectable);

    const list =
      injectable.type === 'ArrayExpression'
        ? injectable
        : script.resolve(this.#annotations.get(target) ?? target);
    const listed =
      list.type === 'ArrayExpression' ? list.elements.filter((item) => item !== last) : undefined;
    for (const [index, node] of (listed ?? parameters).entries()) {
      if (!node) continue;
      const name =
        !listed && node.type === 'Identifier' ? node.name.replace(/^_(.+)_$/, '$1') : script.text(node);
      const parameter = parameters[index];
      // An annotation is often outside its function, but belongs to it.
      this.add(parameter ?? target, 'service', name);
      if (parameter) this.#followName(parameter, name, 0);
    }
    return true;
  }

  follow(node: Node, service: string, depth = 0): void {
    if (this.services.has(node)) return;
    this.services.set(node, service);
    const parent = this.script.parentOf(node)!;
    if (parent.type === 'MemberExpression' && parent.object === node && keyOf(parent))
      return this.add(parent, 'member', keyOf(parent)!, service);
    if (
      /^(Unary|Binary)Expression$|^IfStatement$/.test(parent.type) ||
      ('callee' in parent && parent.callee === node)
    )
      return;
    if (parent.type === 'AssignmentExpression' && parent.left === node) return;

    const holder =
      parent.type === 'VariableDeclarator'
        ? parent.id
        : parent.type === 'AssignmentExpression'
          ? parent.left
          : undefined;
    if (holder?.type === 'Identifier') return this.#followName(holder, service, depth + 1);
    // A class keeps its services as members of `this`.
    if (
      holder?.type === 'MemberExpression' &&
      holder.object.type === 'ThisExpression' &&
      keyOf(holder) &&
      depth < 20
    )
      return this.#members.get(keyOf(holder)!)!.forEach((member) => this.follow(member, service, depth + 1));
    this.add(node, 'escape', service);
  }

  #followName(name: Node, service: string, depth: number): void {
    const variable = this.script.variableOf(name);
    if (!variable || depth > 20) return this.add(name, 'escape', service);
    for (const reference of variable.references.filter((reference) => reference.isRead()))
      this.follow(reference.identifier as Node, service, depth);
  }
}

function parametersOf(node: Node): Node[] | undefined {
  if ('params' in node) return node.params;
  // A base class may take services that this one does not list.
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return undefined;
  const constructor = node.body.body.find(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  return constructor?.type === 'MethodDefinition'
    ? constructor.value.params
    : node.superClass
      ? undefined
      : [];
}
