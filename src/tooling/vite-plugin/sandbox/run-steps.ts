import type { AnyNode } from 'acorn';
import type { Step } from './outline.js';
import { createStandIn, hideUnknownParts, itemsOf, requireLength } from './partial-values.js';
import { HOOKS, type Hooks, rewrite } from './rewrite.js';
import type { RunningModule, Variable } from './module-links.js';
import { Unknown } from './sandbox.js';
import { spoilEffects } from './spoil-effects.js';

/** Runs each step of a module. One that is stopped makes only its own names unknown, and what it might have changed. */
export function runSteps(module: RunningModule, variables: ReadonlyMap<string, Variable>): void {
  const { graph, outline } = module;
  const { sandbox } = graph;
  const sites: AnyNode[] = [];
  const hooks = createHooks(module, sites);
  // Every name that the code does not declare further in is looked up here, so that reading it can be refused.
  const scope = new Proxy(Object.create(null), {
    has: (_, name) => name !== HOOKS,
    get: (_, name) => (typeof name === 'string' ? module.read(name) : undefined),
    set(_, name: string, value: unknown) {
      const variable = variables.get(name) ?? sandbox.refuse(`sets ${name}`);
      return !!Object.assign(variable, { value, unknown: undefined });
    },
  });

  const { place } = sandbox;
  for (const step of outline.steps) {
    const { names, node } = step;
    const file = graph.nameOf(module.id);
    // In a package, the author's line is the more useful one to name.
    if (!module.isInPackage) sandbox.place = names[0] ? `"${names[0].replace(/^\$/, '')}" in ${file}` : file;
    const source = `function (scope, ${HOOKS}) { with (scope) (() => { 'use strict'; ${write(step, module, sites)}\n})(); }`;
    const result = sandbox.attempt(() => sandbox.compile<(...given: object[]) => void>(source)(scope, hooks));
    if (!(result instanceof Unknown)) continue;
    if (node && !module.isInPackage) spoilEffects(sandbox, module, node, result);
    for (const name of names) variables.get(name)!.unknown = result;
  }
  sandbox.place = place;

  for (const [name, local] of module.isInPackage ? [] : outline.exports) {
    if (typeof local === 'string') graph.noteOrigin(variables.get(local)?.value, { module: module.id, name });
  }
}

function write({ target, node }: Step, { code }: RunningModule, sites: AnyNode[]): string {
  const value = node ? rewrite(node, code, sites) : 'undefined';
  if (!target) return value;
  return `(${typeof target === 'string' ? target : rewrite(target, code, sites)} = (${value}))`;
}

function createHooks(module: RunningModule, sites: readonly AnyNode[]): Hooks {
  const { graph } = module;
  const { sandbox } = graph;

  function part<Value>(site: number, read: () => Value): Value | Unknown {
    const value = sandbox.attempt(read);
    if (value instanceof Unknown && !module.isInPackage) spoilEffects(sandbox, module, sites[site]!, value);
    return value;
  }

  return {
    part,
    items(site, read) {
      const items = part(site, () => {
        const list = read();
        return Array.isArray(list) ? itemsOf(sandbox, list) : [...list];
      });
      return items instanceof Unknown ? [items] : items;
    },
    literal: (container) => hideUnknownParts(sandbox, container),
    measured: (value) => requireLength(sandbox, value),
    subclass: () => createStandIn(sandbox),
    import: (specifier) => graph.importLater(specifier, module),
    meta: new Proxy(
      { env: graph.env, hot: undefined },
      {
        get: (meta, key: string) =>
          key in meta ? Reflect.get(meta, key) : sandbox.refuse(`reads import.meta.${key}`),
      },
    ),
  };
}
