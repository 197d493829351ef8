import type { ModuleField } from '../../model/source-extension.js';
import type { Origin } from '../sandbox/module-links.js';
import { isClass, isReference } from '../sandbox/partial-values.js';
import type { ModuleSource, SandboxGraph } from '../sandbox/sandbox-graph.js';
import { Unknown } from '../sandbox/sandbox.js';
import { exportModule, type Reexport } from './export-modules.js';

/** Finds the modules that the code in a manifest stands for, so that each can be built without the manifest. */
export class ModuleTracer {
  constructor(
    private readonly graph: SandboxGraph,
    private readonly source: ModuleSource,
  ) {}

  /** The id of a module that has what a field gives: a class, a function that loads a module, or a module. */
  async trace(field: ModuleField, given: object): Promise<string | Unknown> {
    if (isClass(given)) return this.reexport({ [field === 'js' ? 'default' : field]: given });
    const module = typeof given === 'function' ? this.#call(given as () => unknown) : given;
    if (module instanceof Unknown) return module;
    const origin = this.graph.originOf(module);
    if (origin?.name === '*') return this.#resolve(origin);
    const exports = this.graph.sandbox.attempt(() => ({ ...module }));
    return exports instanceof Unknown ? exports : this.reexport(exports);
  }

  /** The id of a module that exports some values, each under its key. */
  async reexport(values: object): Promise<string | Unknown> {
    const exports: Reexport[] = [];
    for (const [as, value] of Object.entries(values)) {
      const origin = this.graph.originOf(value);
      if (!origin || origin.name === '*')
        return new Unknown('no module exports it. Give it an export of its own');
      const from = await this.#resolve(origin);
      if (from instanceof Unknown) return from;
      exports.push({ as, name: origin.name, from });
    }
    return exportModule(exports);
  }

  /** The module that a function gives. */
  #call(load: () => unknown): object | Unknown {
    const { sandbox, dynamicImports } = this.graph;
    // The callbacks are the sandbox's own, so that they run before `finish` returns.
    const settle = sandbox.compile<(load: () => unknown, outcome: { module?: unknown }) => void>(
      'async (load, outcome) => { outcome.module = await load(); }',
    );
    const outcome: { module?: unknown } = {};
    dynamicImports.length = 0;
    sandbox.place = 'its function';
    const failure = sandbox.attempt(() => sandbox.finish(() => settle(load, outcome)));
    if (failure instanceof Unknown) return failure;
    if (dynamicImports.length > 1)
      return new Unknown('its function imports several modules. Let the last import the others');
    return isReference(outcome.module) ? outcome.module : new Unknown('its function gives no module');
  }

  async #resolve({ module, importer }: Origin): Promise<string | Unknown> {
    const id = importer ? await this.source.resolve(module, importer) : module;
    return id ?? new Unknown(`the build cannot find ${module}`);
  }
}
