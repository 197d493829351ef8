import type { AnyNode } from 'acorn';
import { effectsOf } from './effects.js';
import { addUnknownItem, spoil } from './partial-values.js';
import type { RunningModule, Variable } from './module-links.js';
import type { Sandbox, Unknown } from './sandbox.js';

/**
 * Code that was stopped might have gone on to change other values, as `if (isLocal) manifests.push(…)` would.
 * This marks them as unknown, following the functions that the code might have called.
 */
export function spoilEffects(sandbox: Sandbox, module: RunningModule, code: AnyNode, unknown: Unknown): void {
  const reached = new Map([[code, module]]);
  const mentioned: Variable[] = [];
  let changesAny = false;

  // A map's loop also visits what is added on the way.
  for (const [node, owner] of reached) {
    const effects = effectsOf(node);
    const variables = (names: Iterable<string>): Variable[] =>
      [...names].flatMap((name) => owner.ownVariable(name) ?? []);

    for (const variable of variables(effects.assigned)) {
      // Decorators assign a class to its own name again.
      if (typeof variable.value !== 'function') variable.unknown = unknown;
    }
    for (const { value } of variables([...effects.changed, ...effects.handedOver]))
      spoil(sandbox, value, unknown);
    for (const { value } of variables(effects.extended)) {
      if (Array.isArray(value)) addUnknownItem(sandbox, value, unknown);
      else spoil(sandbox, value, unknown);
    }

    const callable = [
      ...variables(effects.mentioned).filter(({ value }) => typeof value === 'function'),
      ...variables(effects.called).filter(({ value }) => !Array.isArray(value)),
    ];
    for (const { declaration, module } of callable) if (declaration) reached.set(declaration, module);
    mentioned.push(...variables(effects.mentioned));
    changesAny ||= effects.changesAny;
  }
  if (changesAny) for (const { value } of mentioned) spoil(sandbox, value, unknown);
}
