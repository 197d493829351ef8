import { fileURLToPath } from 'node:url';

/** Names an export of one of this package's browser modules, for the code that the build generates. */
export interface BrowserExport<Value = unknown> {
  /** The module's absolute path. */
  readonly file: string;
  readonly name: string;
  /** Never set. It lets the compiler compare the export with the use that is made of it. */
  readonly value?: Value;
}

/** Names an export of one of `Modules`. A path or a name that they lack does not compile. */
export type NameExport<Modules> = <
  Path extends keyof Modules & string,
  Name extends keyof Modules[Path] & string,
>(
  path: Path,
  name: Name,
) => BrowserExport<Modules[Path][Name]>;

/**
 * Lets Node code name browser modules without loading them. `Modules` maps each relative path to the
 * `typeof import()` of that same path, which ESLint checks, and `base` is the caller's `import.meta.url`.
 *
 * @example
 * const browser = browserModules<{ './view.js': typeof import('./view.js') }>(import.meta.url);
 * const mount = browser('./view.js', 'mount');
 */
export function browserModules<Modules>(base: string): NameExport<Modules> {
  return (path, name) => ({ file: fileURLToPath(new URL(path, base)), name });
}
