import { readFileSync } from 'node:fs';
import { isAbsolute, posix, relative } from 'node:path';
import { normalizePath } from 'vite';
import { BACKOFFICE, findInstalledUmbraco } from '../classic/umbraco-package.js';
import { isRuntimeFile } from '../generated-code.js';
import type { ModuleLinks, Origin, RunningModule } from './module-links.js';
import { createStandIn, isReference } from './partial-values.js';
import { SandboxModule } from './sandbox-module.js';
import { Sandbox } from './sandbox.js';

/** How the author's modules are found and compiled, which is as the build does it. */
export interface ModuleSource {
  /** A module's id. That of one which the build leaves to the browser is its specifier. */
  resolve(specifier: string, importer: string): Promise<string | undefined>;
  /** A module as JavaScript. */
  compile(id: string): Promise<string>;
}

const isInPackage = (id: string): boolean => id.includes('/node_modules/') || isRuntimeFile(id);

/** The modules in one sandbox. Each runs once, so they share their state as they do in a browser. */
export class SandboxGraph implements ModuleLinks<SandboxModule> {
  /** The specifiers that code has given to `import()`. */
  readonly dynamicImports: string[] = [];
  readonly #modules = new Map<string, SandboxModule | undefined>();
  readonly #resolved = new Map<SandboxModule, Map<string, string | undefined>>();
  readonly #origins = new WeakMap<object, Origin>();
  readonly #umbracoFiles: ReadonlyMap<string, string> | undefined;

  constructor(
    readonly root: string,
    readonly sandbox = new Sandbox(),
    readonly env: object = {},
  ) {
    this.#umbracoFiles = findInstalledUmbraco(root)?.files;
  }

  /** Runs one of the author's modules, unless it has run. */
  async run(id: string, source: ModuleSource): Promise<SandboxModule> {
    const module = await this.#add(id, source);
    this.sandbox.finish(() => module.run());
    return module;
  }

  /** Reads a module, and all of the author's that it imports statically. */
  async #add(id: string, source: ModuleSource): Promise<SandboxModule> {
    const known = this.#modules.get(id);
    if (known) return known;
    const module = new SandboxModule(this, id, await source.compile(id), false);
    const resolved = new Map<string, string | undefined>();
    this.#modules.set(id, module);
    this.#resolved.set(module, resolved);
    for (const specifier of module.outline.requests) {
      const found = await source.resolve(specifier, id);
      resolved.set(specifier, found);
      if (found && (found.startsWith('\0') || (isAbsolute(found) && !isInPackage(found))))
        await this.#add(found, source);
    }
    return module;
  }

  idOf(specifier: string, importer: SandboxModule): string {
    const resolved = this.#resolved.get(importer)?.get(specifier);
    return resolved ?? (specifier.startsWith('.') ? posix.join(importer.id, '..', specifier) : specifier);
  }

  ownModule(specifier: string, importer: SandboxModule): SandboxModule | undefined {
    const module = this.#modules.get(this.idOf(specifier, importer));
    return module?.isInPackage ? undefined : module;
  }

  module(specifier: string, importer: SandboxModule): SandboxModule | undefined {
    return this.moduleAt(this.idOf(specifier, importer));
  }

  /** A module by its id. Those of packages are read on first use, as Umbraco alone has thousands. */
  moduleAt(id: string): SandboxModule | undefined {
    const file = id.startsWith(`${BACKOFFICE}/`)
      ? this.#umbracoFiles?.get(id.slice(BACKOFFICE.length + 1))
      : id;
    if (file && !this.#modules.has(file) && isAbsolute(file)) {
      try {
        this.#modules.set(file, new SandboxModule(this, file, readFileSync(file, 'utf8'), true));
      } catch {
        // Whoever reads a value from it is refused, and so named.
        this.#modules.set(file, undefined);
      }
    }
    return file ? this.#modules.get(file) : undefined;
  }

  importLater(specifier: string, { id: importer }: RunningModule): Promise<object> {
    this.dynamicImports.push(specifier);
    const withOrigin = (value: object, name: string): object => {
      this.noteOrigin(value, { module: specifier, importer, name });
      return value;
    };
    const namespace = new Proxy(createStandIn(this.sandbox), {
      get: (_, name: string) => (name === 'then' ? undefined : withOrigin(createStandIn(this.sandbox), name)),
    });
    return (this.sandbox.global('Promise') as PromiseConstructor).resolve(withOrigin(namespace, '*'));
  }

  noteOrigin(value: unknown, origin: Origin): void {
    if (isReference(value) && !this.#origins.has(value)) this.#origins.set(value, origin);
  }

  /** Where a value can be imported from, if anywhere. */
  originOf(value: unknown): Origin | undefined {
    return isReference(value) ? this.#origins.get(value) : undefined;
  }

  nameOf(id: string): string {
    return isAbsolute(id) ? normalizePath(relative(this.root, id)) : id.replace('\0', '');
  }
}
