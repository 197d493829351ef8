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
  /** The source files that the entry names. */
  readonly sources: Readonly<Partial<Record<ModuleField, string>>>;
  /** The one of `sources` that has its element, if its kind shows one. */
  readonly elementFile?: string;
  /** The one of `sources` that has its class for Umbraco's API, if its kind makes one. */
  readonly apiFile?: string;
  /** An AngularJS view, by its path in the plugin's folder. */
  readonly view?: string;
}
