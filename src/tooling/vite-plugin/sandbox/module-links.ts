// What the parts of the sandbox know of each other, since modules, their graph and their running code all meet.
import type { AnyNode } from 'acorn';
import type { Outline } from './outline.js';
import type { Sandbox, Unknown } from './sandbox.js';

/** Where code can import a value from. The name `*` means the whole module. */
export interface Origin {
  /** The module's id, or its specifier if `importer` is there to resolve it from. */
  readonly module: string;
  readonly importer?: string;
  readonly name: string;
}

/** A name at the top of a module. */
export interface Variable {
  readonly module: RunningModule;
  readonly declaration?: AnyNode;
  value?: unknown;
  /** Why it cannot be read. */
  unknown?: Unknown;
}

/** A module, as its own code needs it. */
export interface RunningModule {
  readonly graph: Surroundings;
  readonly id: string;
  readonly code: string;
  readonly outline: Outline;
  /** Whether it is no source of the author's. Then it runs only if one of its values is read. */
  readonly isInPackage: boolean;
  /** The value of a name in its code. */
  read(name: string): unknown;
  /** The variable that a name in its code means, if the author declares it. */
  ownVariable(name: string): Variable | undefined;
}

/** What all the modules in one sandbox share. */
export interface Surroundings {
  readonly sandbox: Sandbox;
  /** What `import.meta.env` has. */
  readonly env: object;
  /** Answers an `import()` without running anything, with stand-ins that say which export they are. */
  importLater(specifier: string, importer: RunningModule): Promise<object>;
  /** Keeps the first place that a value can be imported from. */
  noteOrigin(value: unknown, origin: Origin): void;
  /** A module's path from the project's root, for messages. */
  nameOf(id: string): string;
}

/** How a module finds those that it imports. */
export interface ModuleLinks<Module> extends Surroundings {
  /** The id of what a module imports. */
  idOf(specifier: string, importer: Module): string;
  /** What a module imports, unless that is missing or is no ES module. */
  module(specifier: string, importer: Module): Module | undefined;
  /** The same, if it is the author's. */
  ownModule(specifier: string, importer: Module): Module | undefined;
}
