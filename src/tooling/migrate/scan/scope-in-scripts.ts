import { type ScopeAccess, UNKNOWN } from '../../model/uses.js';
import type { AddUse, Injections } from './injection.js';
import { findScopePaths } from './scope-in-templates.js';
import { keyOf, type Node, type Script } from './script.js';

interface Context {
  readonly script: Script;
  readonly injections: Injections;
  readonly add: AddUse;
}

const MAX_STEPS = 12;

/** The members worth following on objects other than a scope. A library has thousands of other paths. */
const KEPT = /^(\$?block|api)$/;

/** What calls a function at once or soon, with no help from the user. */
const CALLS_BACK =
  /^(then|finally|forEach|each|map|\$timeout|setTimeout|\$watch\w*|\$evalAsync|\$applyAsync)$/;

/** Lists the path from a scope that an expression reads or writes, such as `block.data.title`. */
export function addScopeUse(node: Node, context: Context): void {
  const { script, add } = context;
  if (node.type === 'CallExpression' && /^\$(watch\w*|eval)$/.test(keyOf(node.callee) ?? '')) {
    const [watched] = node.arguments;
    for (const text of watched?.type === 'ArrayExpression' ? watched.elements : [watched])
      for (const [path, access] of findScopePaths(script.text(text ?? undefined), { locals: [] }))
        add(node, 'scope', path, access);
  }
  const parent = script.parentOf(node);
  const isName = node.type === 'Identifier' && !!script.variableOf(node);
  if (node.type !== 'MemberExpression' && !isName) return;
  if (parent?.type === 'MemberExpression' && parent.object === node) return;
  if (isName && script.variableOf(node)!.identifiers.includes(node as never)) return;
  const steps = stepsOf(node, context);
  if (steps[0] === UNKNOWN ? steps.some((step) => KEPT.test(step)) : steps.length > 0)
    add(node, 'scope', steps.join('.'), findAccess(node, steps, context));
}

/** The steps from the scope to an expression, by way of variables. */
function stepsOf(node: Node, context: Context, depth = 0): string[] {
  const { script, injections } = context;
  if (depth > MAX_STEPS) return [UNKNOWN];
  if (node.type === 'ChainExpression') return stepsOf(node.expression, context, depth + 1);
  // A function that is handed the scope almost always keeps its name.
  if (injections.services.get(node) === '$scope' || /^\$?scope$/.test(nameOf(node) ?? '')) return [];
  if (node.type === 'MemberExpression')
    return [...stepsOf(node.object, context, depth + 1), keyOf(node) ?? UNKNOWN];
  const taken = findDestructured(node, script);
  if (taken) return [...stepsOf(taken.from, context, depth + 1), taken.key];
  const value = node.type === 'Identifier' ? script.resolve(node) : node;
  return value === node ? [UNKNOWN] : stepsOf(value, context, depth + 1);
}

/** Where a name comes from that is declared as in `const { api } = $scope`. */
function findDestructured(name: Node, script: Script): { from: Node; key: string } | undefined {
  const [definition] = script.variableOf(name)?.defs ?? [];
  const declarator = definition?.node as Node | undefined;
  if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'ObjectPattern') return undefined;
  const property = declarator.id.properties.find(
    (each) => each.type === 'Property' && each.value === definition!.name,
  );
  return property && declarator.init ? { from: declarator.init, key: keyOf(property) ?? UNKNOWN } : undefined;
}

const nameOf = (node: Node): string | undefined => (node.type === 'Identifier' ? node.name : undefined);

function findAccess(node: Node, steps: readonly string[], context: Context): ScopeAccess {
  const { script } = context;
  const parent = script.parentOf(node)!;
  if (
    parent.type === 'UpdateExpression' ||
    (parent.type === 'AssignmentExpression' && parent.left === node)
  ) {
    if (node.type === 'Identifier') return 'read';
    return runsAtStart(node, context) ? 'written at start' : 'written';
  }
  if (parent.type === 'AssignmentExpression' || parent.type === 'VariableDeclarator') {
    const holder = parent.type === 'AssignmentExpression' ? parent.left : parent.id;
    if (holder.type === 'Identifier' && script.resolve(holder) !== holder) return 'read';
    if (holder.type === 'ObjectPattern') {
      for (const property of holder.properties)
        context.add(property, 'scope', [...steps, keyOf(property) ?? UNKNOWN].join('.'), 'read');
      return 'read';
    }
    return keyOf(holder) === steps.at(-1) ? 'kept by its name' : 'passed';
  }
  if (parent.type === 'CallExpression' && parent.callee !== node) {
    const isForUmbraco = stepsOf(parent.callee, context).at(-2) === 'api';
    return isForUmbraco || script.globalPath(parent.callee)?.startsWith('console.') ? 'read' : 'passed';
  }
  return /^(Property|ReturnStatement|ArrayExpression|NewExpression)$/.test(parent.type) ? 'passed' : 'read';
}

/** Whether code runs when its controller starts, as far as its text shows. */
function runsAtStart(node: Node, context: Context, seen = new Set<Node>()): boolean {
  const { script, injections } = context;
  let owner = script.parentOf(node);
  while (owner && !('params' in owner)) owner = script.parentOf(owner);
  if (!owner || seen.has(owner)) return false;
  seen.add(owner);
  const isInjected = (parameter: Node): boolean =>
    !!script
      .variableOf(parameter)
      ?.references.some(({ identifier }) => injections.services.has(identifier as Node));
  if (owner.params.some(isInjected)) return true;

  const parent = script.parentOf(owner)!;
  if (parent.type === 'AssignmentExpression' && keyOf(parent.left) === '$onInit') return true;
  const name =
    owner.type === 'FunctionDeclaration' ? owner.id : parent.type === 'VariableDeclarator' && parent.id;
  const mentions = name
    ? (script.variableOf(name)?.references ?? []).map(({ identifier }) => identifier as Node)
    : [owner];
  return mentions.some((mention) => {
    const call = script.parentOf(mention);
    if (call?.type !== 'CallExpression') return false;
    const isCalled =
      call.callee === mention || CALLS_BACK.test(keyOf(call.callee) ?? nameOf(call.callee) ?? '');
    return isCalled && runsAtStart(call, context, seen);
  });
}
