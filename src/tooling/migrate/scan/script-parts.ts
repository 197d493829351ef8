import { addUses } from './expression-uses.js';
import { type AddUse, Injections } from './injection.js';
import { keyOf, lineOf, type Node, type Script } from './script.js';
import { readTemplate } from './template-uses.js';
import {
  type Definition,
  type DefinitionKind,
  type Part,
  toDashed,
  UNKNOWN,
  type Use,
} from '../../model/uses.js';

/** A script, divided into the parts that a view may need. */
export interface ScriptParts {
  readonly definitions: Definition[];
  /** Configuration, run blocks and required modules, which every view depends on. */
  readonly start: Part;
  /** The code outside any definition, which runs when the script loads. */
  readonly rest: Part;
  /** The globals, string methods, custom elements and events that it makes. */
  readonly provides: string[];
}

const REGISTERS = new Map<string, DefinitionKind>([
  ['controller', 'controller'],
  ['directive', 'directive'],
  ['component', 'directive'],
  ['filter', 'filter'],
  ...['factory', 'service', 'provider', 'value', 'constant'].map((method) => [method, 'service'] as const),
]);

/** Splits a script into what it registers with AngularJS, each with what it relies on. */
export function readScriptParts(script: Script): ScriptParts {
  const { file, nodes } = script;
  const found = new Map<Node, Use[]>();
  const addAll = (node: Node, uses: readonly Use[]): void => {
    found.set(node, [...(found.get(node) ?? []), ...uses]);
  };
  const add: AddUse = (node, kind, name, owner) =>
    addAll(node, [{ kind, name, owner, file, line: lineOf(node) }]);
  const injections = new Injections(script, add);
  const registered: { kind: DefinitionKind; name: string; root: Node }[] = [];
  const definitions: Definition[] = [];
  const starts: Node[] = [];
  const provides = [...script.declaredGlobals];

  function register(kind: DefinitionKind, method: string, name: string, root: Node): void {
    const isInvoked = !/^(component|value|constant)$/.test(method);
    const isKnown = isInvoked
      ? injections.inject(root)
      : method !== 'component' || script.resolve(root).type === 'ObjectExpression';
    if (!isKnown) add(root, 'doubt', `The code of ${name} could not be followed`);
    registered.push({ kind, name: kind === 'directive' ? toDashed(name) : name, root });
    if (method === 'provider') registered.push({ kind, name: `${name}Provider`, root });
  }

  function require(list: Node, names: readonly (Node | null)[]): void {
    starts.push(list);
    for (const name of names) add(list, 'module', script.text(name ?? undefined));
  }

  function readCall(call: Node & { type: 'CallExpression' }, method: string, owner: Node): void {
    const [first, second] = call.arguments;
    const kind = REGISTERS.get(method);
    if (!first) return;
    if (method === 'push' && keyOf(owner) === 'requires') return require(call, call.arguments);
    if (/^(\$emit|\$broadcast|emit|define)$/.test(method)) provides.push(script.text(first));
    if (method === 'put' && second && injections.services.get(owner) === '$templateCache') {
      const { uses } = readTemplate(script.text(second), file, lineOf(second));
      definitions.push({ kind: 'template', name: script.text(first), file, lines: 0, uses });
    }
    if (method === 'module' && isModule(script, call)) {
      const list = second && script.resolve(second);
      if (!list) return add(first, 'module', script.text(first));
      definitions.push({ kind: 'module', name: script.text(first), file, lines: 0, uses: [] });
      if (script.text(first) === 'umbraco') add(list, 'doubt', 'This replaces the module "umbraco"');
      return require(list, list.type === 'ArrayExpression' ? list.elements : [list]);
    }
    if (injections.services.get(owner) === '$httpProvider' || keyOf(owner) === 'interceptors') {
      if (!injections.inject(first) && first.type === 'Literal') add(first, 'service', script.text(first));
    }
    if (!isModule(script, owner) && injections.services.get(owner) !== '$provide') return;
    if (method === 'config' || method === 'run' || (method === 'decorator' && second)) {
      const block = second ?? first;
      starts.push(block);
      if (second) add(block, 'service', script.text(first));
      if (!injections.inject(block))
        add(block, 'doubt', `The code of a ${method} block could not be followed`);
    }
    if (kind && second) register(kind, method, script.text(first), second);
    else if (kind && first.type === 'ObjectExpression')
      for (const property of first.properties)
        if (property.type === 'Property') register(kind, method, keyOf(property) ?? UNKNOWN, property.value);
  }

  for (const node of nodes) {
    if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression')
      readCall(node, keyOf(node.callee) ?? '', node.callee.object);
    if (node.type === 'AssignmentExpression') provides.push(...assignedGlobal(script, node.left));
  }
  // Twice, because a directive's controller, or `$injector.get`, can name a service that earlier nodes use.
  for (const node of nodes) addUses(node, { script, injections, add: () => {}, addAll: () => {} });
  for (const node of nodes) addUses(node, { script, injections, add, addAll });

  const positions = new Map(nodes.map((node, index) => [node, index]));
  const covered = new Set<Node>();
  /** Some code, with the functions and values outside it that it names. */
  function toPart(roots: readonly Node[]): Part {
    const reached = new Set(roots);
    const inside = new Set<Node>();
    for (const root of reached) {
      if (inside.has(root)) continue;
      for (
        let index = positions.get(root)!;
        nodes[index] && nodes[index]!.start >= root.start && nodes[index]!.end <= root.end;
        index++
      ) {
        const node = nodes[index]!;
        inside.add(node);
        covered.add(node);
        for (const { type, node: declaration } of script.variableOf(node)?.defs ?? []) {
          if (type !== 'Parameter' && !isModule(script, node)) reached.add(declaration as Node);
        }
      }
    }
    return {
      file,
      lines: new Set([...inside].map(lineOf)).size,
      uses: [...inside].flatMap((node) => found.get(node) ?? []),
    };
  }
  for (const { kind, name, root } of registered) definitions.push({ kind, name, ...toPart([root]) });
  const start = toPart(starts);
  const rest = {
    file,
    lines: 0,
    uses: [...found].flatMap(([node, uses]) => (covered.has(node) ? [] : uses)),
  };
  return { definitions, start, rest, provides };
}

/** Whether an expression is `angular.module(…)`, a call chained to one, or Umbraco's `app`. */
function isModule(script: Script, start: Node): boolean {
  const seen = new Set<Node>();
  let node = script.resolve(start);
  for (
    ;
    node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && !seen.has(node);
    node = script.resolve(node.callee.object)
  ) {
    seen.add(node);
    if (keyOf(node.callee) === 'module') return true;
  }
  // A module from another script is a global, and one that is passed to a wrapper is a parameter.
  return (
    node.type === 'Identifier' &&
    (script.isGlobal(node) ? !/^(_|\$|jQuery)$/.test(node.name) : /^app$|module$/i.test(node.name))
  );
}

/** Libraries publish themselves on `window` under many names for it. */
function assignedGlobal(script: Script, target: Node): string[] {
  if (target.type === 'Identifier') return script.isGlobal(target) ? [target.name] : [];
  if (target.type !== 'MemberExpression') return [];
  const { object } = target;
  const isPage = object.type === 'Identifier' && /^(\$?window|global(This)?|self|root|\w)$/.test(object.name);
  const isBuiltIn = /^(String|Object|Array)\b/.test(script.globalPath(object) ?? '');
  return isPage || isBuiltIn || object.type === 'ThisExpression' ? [keyOf(target) ?? ''] : [];
}
