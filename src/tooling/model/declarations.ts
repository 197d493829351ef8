import type { FilePlace } from '../read/file-place.js';
import { isRecord } from '../read/json.js';

/** Something that was not carried over as it was, or that the author has to do. */
export interface Note extends Partial<FilePlace> {
  readonly message: string;
}

/** Something that `scan` says about a line of a view or a script. */
export interface Finding extends FilePlace {
  readonly message: string;
}

/** Where an old plugin declares something. */
export interface Origin {
  readonly from: 'manifest' | 'csharp' | 'data type' | 'file' | 'flag';
  readonly place?: FilePlace;
  /** The entry as a package.manifest had it. */
  readonly written?: object;
  /** Why the users who see it are not known. */
  readonly doubt?: string;
}

/** One thing that an old plugin declares, such as a dashboard. Each kind adds its own fields. */
export interface OldEntry extends Origin {
  readonly alias: string;
}

/** A script or a stylesheet that an old plugin loads. */
export interface Asset extends Origin {
  readonly url: string;
  /** Its manifest's `bundleOptions`, by which Umbraco orders the files of different manifests. */
  readonly bundle?: string;
}

/** Names the list of one kind's entries. A kind's `OldForm` is its key. */
export interface EntryKey<Entry extends OldEntry> {
  viewOf(entry: Entry): string | undefined;
}

/** What a plugin registers with Umbraco 8-13, from its manifests, its C# and the command line. */
export class Declarations {
  readonly scripts: Asset[] = [];
  readonly styles: Asset[] = [];
  readonly serverVariables: Record<string, unknown> = Object.create(null);
  /** The paths of the server variables that only running C# would give. */
  readonly computedVariables = new Map<string, FilePlace>();
  readonly endpoints: Record<string, string> = Object.create(null);
  /** The lists of a package.manifest, for what only Umbraco 8-13 can have. */
  readonly classicOnly: Record<string, unknown[]> = {};
  readonly notes: Note[] = [];
  /** The fields of a manifest that identify the package. */
  readonly identity: { id?: string; version?: string } = {};
  /** Whether the C# companion is in the plugin's C#, and so runs its handlers and factories on Umbraco 14+. */
  hasCompanion = false;
  readonly #noted = new Set<string>();
  readonly #entries = new Map<object, OldEntry[]>();
  readonly #viewDoubts = new Map<string, Finding>();

  /** The entries of one kind. The list is the caller's to change. */
  entriesOf<Entry extends OldEntry>(form: EntryKey<Entry>): Entry[] {
    if (!this.#entries.has(form)) this.#entries.set(form, []);
    return this.#entries.get(form) as Entry[];
  }

  /** Records what a declaration makes doubtful about a view. It holds whichever declaration of the alias is used. */
  doubtView(type: string, alias: string, finding: Finding): void {
    this.#viewDoubts.set(`${type} ${alias}`, finding);
  }

  /** What `doubtView` has recorded. */
  doubtAbout(type: string, alias: string): Finding | undefined {
    return this.#viewDoubts.get(`${type} ${alias}`);
  }

  /** Adds a note, unless one has the same words. */
  note(message: string, place?: FilePlace): void {
    if (!this.#noted.has(message)) this.notes.push({ message, ...place });
    this.#noted.add(message);
  }

  /** Keeps an entry in a list of the package.manifest for 8-13. */
  keepOnClassic(list: string, entry: unknown): void {
    (this.classicOnly[list] ??= []).push(entry);
  }

  /** Sets a server variable, and makes the objects on its path. */
  setServerVariable(path: readonly string[], value: unknown): void {
    let parent = this.serverVariables;
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(parent, key) || typeof parent[key] !== 'object' || !parent[key])
        define(parent, key, {});
      parent = parent[key] as Record<string, unknown>;
    }
    define(parent, path.at(-1)!, value);
  }
}

/** Unlike an assignment, this takes `__proto__` for a key like any other. */
function define(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The value at a path such as `shop.api.url`, by own keys only. */
export function valueAt(object: unknown, path: string): unknown {
  let value = object;
  for (const key of path.split('.'))
    value = isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  return value;
}
