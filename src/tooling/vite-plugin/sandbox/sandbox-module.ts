import type { ModuleLinks, RunningModule, Variable } from './module-links.js';
import { type Link, type Outline, outlineOf } from './outline.js';
import { runSteps } from './run-steps.js';
import { Unknown } from './sandbox.js';

/** An ES module in the sandbox: its names, and how they lead to those of others. */
export class SandboxModule implements RunningModule {
  readonly outline: Outline;
  readonly #variables = new Map<string, Variable>();
  #hasRun = false;

  constructor(
    readonly graph: ModuleLinks<SandboxModule>,
    readonly id: string,
    readonly code: string,
    readonly isInPackage: boolean,
  ) {
    this.outline = outlineOf(code);
    const unknown = new Unknown(`${graph.nameOf(id)} is in a circle of imports`);
    for (const { names, node: declaration, isVar } of this.outline.steps) {
      for (const name of names)
        this.#variables.set(name, { module: this, declaration, ...(!isVar && { unknown }) });
    }
  }

  /** Runs the author's modules that it imports, and then itself. */
  run(): void {
    if (this.#hasRun) return;
    this.#hasRun = true;
    for (const specifier of this.isInPackage ? [] : this.outline.requests)
      this.graph.ownModule(specifier, this)?.run();
    runSteps(this, this.#variables);
  }

  read(name: string): unknown {
    const link = this.outline.imports.get(name);
    if (link) return this.#readLink(link);
    const variable = this.#variables.get(name);
    if (!variable) return this.graph.sandbox.global(name);
    this.run();
    return variable.unknown ? this.graph.sandbox.refuse(variable.unknown) : variable.value;
  }

  /** The value of one of its exports. */
  readExport(name: string): unknown {
    const source = this.#findExport(name);
    if (source === undefined) return this.graph.sandbox.refuse(`reads ${name}, which the build cannot find`);
    return typeof source === 'string' ? this.read(source) : this.#readLink(source);
  }

  /** The names of its exports, in the order that a browser lists them. */
  listExports(seen = new Set<SandboxModule>()): string[] {
    if (seen.has(this)) return [];
    seen.add(this);
    const starred = this.outline.stars.flatMap(
      (from) => this.graph.module(from, this)?.listExports(seen) ?? [],
    );
    return [
      ...new Set([...this.outline.exports.keys(), ...starred.filter((name) => name !== 'default')]),
    ].sort();
  }

  ownVariable(name: string): Variable | undefined {
    const link = this.outline.imports.get(name);
    return link ? this.#ownVariableAt(link) : this.#variables.get(name);
  }

  #ownVariableAt({ specifier, name }: Link): Variable | undefined {
    const module = this.graph.ownModule(specifier, this);
    const source = module && module.#findExport(name);
    if (!module || source === undefined) return undefined;
    return typeof source === 'string' ? module.ownVariable(source) : module.#ownVariableAt(source);
  }

  #findExport(name: string, seen = new Set<SandboxModule>()): string | Link | undefined {
    const own = this.outline.exports.get(name);
    if (own || seen.has(this)) return own;
    seen.add(this);
    const specifier = this.outline.stars.find((from) => {
      const module = this.graph.module(from, this);
      return module && module.#findExport(name, seen);
    });
    return specifier === undefined ? undefined : { specifier, name };
  }

  #readLink({ specifier, name }: Link): unknown {
    const { graph } = this;
    const module = graph.module(specifier, this);
    if (!module) return graph.sandbox.refuse(`reads ${name} from ${specifier}, which the build cannot run`);
    const value = name === '*' ? module.#namespace() : module.readExport(name);
    if (!this.isInPackage && (module.isInPackage || name === '*'))
      graph.noteOrigin(value, { module: graph.idOf(specifier, this), name });
    return value;
  }

  #namespace(): object {
    const getters = this.listExports().map((name) => [
      name,
      { get: () => this.readExport(name), enumerable: true },
    ]);
    return Object.create(null, Object.fromEntries(getters));
  }
}
