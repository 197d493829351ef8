import type { AnyNode } from 'acorn';
import { BACKOFFICE } from '../classic/umbraco-package.js';
import { listDeclared } from '../sandbox/effects.js';
import type { SandboxModule } from '../sandbox/sandbox-module.js';
import { childrenOf, isFunction, nameOf, rootOf } from '../sandbox/syntax.js';

const DEFINITION = /\bcustomElement(?:s\.define)?\(\s*(?:["'`]([^"'`]+)|([\w$]+))/g;

/** The tags that a module defines, whether it writes them out or names a constant. */
function listTags(module: SandboxModule): unknown[] {
  return Array.from(
    module.code.matchAll(DEFINITION),
    ([, tag, constant]) => tag ?? module.graph.sandbox.attempt(() => module.read(constant!)),
  );
}

/** The names whose members or functions the statements in some code call or set. */
function listActedOn(node: AnyNode): string[] {
  const inner = childrenOf(node).flatMap(listActedOn);
  if (node.type !== 'ExpressionStatement') return inner;
  const action = node.expression.type === 'ChainExpression' ? node.expression.expression : node.expression;
  if (action.type === 'CallExpression') return [nameOf(rootOf(action.callee)), ...inner];
  return action.type === 'AssignmentExpression' ? [nameOf(rootOf(action.left)), ...inner] : inner;
}

/**
 * Whether a module sets up anything beyond its own variables, as `client.setConfig(…)` or `window.shop = …` would,
 * also in a function of its own that a statement calls.
 */
function actsOnOthers({ outline: { steps, imports } }: SandboxModule): boolean {
  const running = new Set(steps.filter(({ names }) => names.length === 0));
  for (const { node } of running) {
    if (!node) continue;
    for (const name of listActedOn(node)) {
      const own = steps.find((step) => step.names.includes(name));
      const imported = imports.get(name);
      if (own?.node && isFunction(own.node)) running.add(own);
      if (own || name === 'console' || name === 'Object') continue;
      // Decorators become calls of the compiler's helpers.
      if (imported ? !imported.specifier.startsWith('@oxc-project/') : !listDeclared(node).includes(name))
        return true;
    }
  }
  return false;
}

/** Some of the author's modules, and all of theirs that these import statically, apart from any that `skips`. */
export function listImported(
  starts: readonly SandboxModule[],
  skips: (module: SandboxModule) => boolean = () => false,
): SandboxModule[] {
  const reached = new Set(starts);
  // A set's loop also visits what is added on the way.
  for (const importer of reached) {
    for (const specifier of importer.outline.requests) {
      const module = importer.graph.ownModule(specifier, importer);
      if (module && !skips(module)) reached.add(module);
    }
  }
  return [...reached];
}

/** The id of the module that defines a tag, among those that some bundles import statically. */
export function findDefinition(tag: string, bundles: readonly SandboxModule[]): string | undefined {
  return listImported(bundles).find((module) => listTags(module).includes(tag))?.id;
}

/**
 * The modules that some bundles import for their effects, which any of their extensions may count on. Those in
 * `leftOut` do not count, nor what only they import.
 */
export function listEffects(bundles: readonly SandboxModule[], leftOut: ReadonlySet<string>): string[] {
  const modules = listImported(bundles, ({ id }) => leftOut.has(id));
  const bare = modules.flatMap((module) =>
    module.outline.bareRequests.map((specifier) => module.graph.idOf(specifier, module)),
  );
  const effects = new Set([
    ...bare,
    ...modules.filter((module) => listTags(module).length > 0 || actsOnOthers(module)).map(({ id }) => id),
  ]);
  // A type's import may leave an empty one behind.
  return [...effects].filter((id) => !id.startsWith(BACKOFFICE));
}
