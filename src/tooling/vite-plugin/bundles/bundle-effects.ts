import { BACKOFFICE } from '../classic/umbraco-package.js';
import type { SandboxModule } from '../sandbox/sandbox-module.js';
import { nameOf, rootOf } from '../sandbox/syntax.js';

const DEFINITION = /\bcustomElement(?:s\.define)?\(\s*(?:["'`]([^"'`]+)|([\w$]+))/g;

/** The tags that a module defines, whether it writes them out or names a constant. */
function listTags(module: SandboxModule): unknown[] {
  return Array.from(
    module.code.matchAll(DEFINITION),
    ([, tag, constant]) => tag ?? module.graph.sandbox.attempt(() => module.read(constant!)),
  );
}

/** Whether a module sets up anything beyond its own variables, as `client.setConfig(…)` or `window.shop = …` would. */
function actsOnOthers({ outline: { steps, imports } }: SandboxModule): boolean {
  const own = new Set([...steps.flatMap(({ names }) => names), 'console', 'Object']);
  return steps.some(({ node }) => {
    if (node?.type !== 'ExpressionStatement') return false;
    const action = node.expression.type === 'ChainExpression' ? node.expression.expression : node.expression;
    const target =
      action.type === 'CallExpression'
        ? action.callee
        : action.type === 'AssignmentExpression' && action.left;
    const name = target && nameOf(rootOf(target));
    // Decorators become calls of the compiler's helpers.
    return !!name && !own.has(name) && !imports.get(name)?.specifier.startsWith('@oxc-project/');
  });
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
