/** One of an extension's conditions in umbraco-package.json. */
export interface Condition {
  readonly alias: string;
  readonly match?: unknown;
  readonly oneOf?: unknown;
}

/** The fields of an extension that name a module. */
export const MODULE_FIELDS = ['element', 'js', 'api'] as const;

/** A field of an extension that names a module. */
export type ModuleField = (typeof MODULE_FIELDS)[number];

/** An entry of the author's umbraco-package.json, checked, with its source paths resolved. */
export interface SourceExtension {
  readonly type: string;
  readonly alias: string;
  readonly name: string;
  readonly weight: number;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly conditions: readonly Condition[];
  /** Fields for its entry in package.manifest, over those that the build derives. */
  readonly classic: Readonly<Record<string, unknown>>;
  /** Whether `classic` is `false`. */
  readonly isModernOnly: boolean;
  /** Whether `classic.inCSharp` says that a `[DataEditor]` declares it on 8-13. */
  readonly isInCSharp: boolean;
  /** The entry as the author wrote it, without `classic`. */
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The source files that the entry names. For an extension of a bundle, any may be a generated module's id. */
  readonly sources: Readonly<Partial<Record<ModuleField, string>>>;
  /** The one of `sources` that has its element, if its kind shows one. */
  readonly elementFile?: string;
  /** The one of `sources` that has its class for Umbraco's API, if its kind makes one. */
  readonly apiFile?: string;
  /** An AngularJS view, by its path in the plugin's folder. */
  readonly view?: string;
  /** Present if a `bundle` exports it. */
  readonly inBundle?: PlaceInBundle;
  /** Present for a `bundle` that the build has read. */
  readonly contents?: BundleContents;
}

/** How an extension that a `bundle` exports is built. */
export interface PlaceInBundle {
  /** The alias of the bundle in umbraco-package.json. */
  readonly alias: string;
  /** Whether 14+ get it from the built umbraco-package.json instead, because only the build can translate it. */
  readonly isMoved: boolean;
  /** Whether it gets its root and its helpers on 14+. Otherwise it runs there exactly as it is written. */
  readonly isServed: boolean;
  /** The values in its `meta` that are not data. */
  readonly values: readonly ImportedValue[];
}

/** What the build has found in a `bundle`, beside its extensions. */
export interface BundleContents {
  /** Whether the build knows of every extension that it exports. */
  readonly isComplete: boolean;
  /** Whether any of its code may ask for the services. */
  readonly usesServices: boolean;
  /** The modules that it imports for their effects, such as defining an element. */
  readonly effects: readonly string[];
}

/** Stands for a value that is not data, such as a modal's token. `module` exports it as `value`. */
export class ImportedValue {
  constructor(readonly module: string) {}

  /** JSON has no place for it. */
  toJSON(): undefined {
    return undefined;
  }
}

/** Whether Umbraco 14+ get an extension from its bundle's own code, and not from umbraco-package.json. */
export const staysInBundle = ({ inBundle }: SourceExtension): boolean => !!inBundle && !inBundle.isMoved;
