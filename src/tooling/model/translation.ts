import type { Declarations, Origin } from './declarations.js';
import type { OldFiles } from './old-files.js';
import type { Condition } from './source-extension.js';

/** An entry of the umbraco-package.json that `wrap` writes. */
export interface WrappedExtension {
  readonly type: string;
  readonly alias: string;
  readonly name: string;
  /** Its AngularJS view, by its path in the plugin's folder. */
  readonly view?: string;
  readonly weight?: number;
  readonly meta: Readonly<Record<string, unknown>>;
  readonly conditions?: readonly Condition[];
  /** Any other top-level fields, such as `kind`. */
  readonly fields?: Readonly<Record<string, unknown>>;
  readonly classic?: Readonly<Record<string, unknown>>;
}

/** What a kind can do while it translates one entry of an old plugin. */
export interface Translation {
  readonly declared: Declarations;
  readonly files: OldFiles;
  /** The extensions that have been added so far, of every kind. */
  readonly extensions: readonly WrappedExtension[];
  /** The `#area_key` of a text in the plugin's language files. */
  labelOf(area: string, key: string): string | undefined;
  /** The path of the entry's view. If that is no view of the plugin's own, the entry is left out. */
  requireView(url: string): string | undefined;
  /** Whether the plugin also declares a view as an entry of another kind, be that left out or not. */
  isOtherKind(view: string): boolean;
  /** Adds an extension, and gives its alias, which is numbered if it was taken. The default origin is the entry's. */
  add(extension: WrappedExtension, origin?: Origin): string;
  /** Keeps the entry for 8-13 only, and says why. */
  leaveOut(view: string, reason: string): void;
  /** Adds a note at the entry's place. */
  note(message: string): void;
}
