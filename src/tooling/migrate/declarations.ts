import { isRecord } from '../read/json.js';
import type {
  ManifestContentApp,
  ManifestDashboard,
  ManifestPropertyEditor,
  ManifestSection,
} from '../read/package-manifest.js';

/** A place in the plugin or its source. The path is from the folder that holds it. */
export interface Place {
  readonly file: string;
  readonly line?: number;
}

/** Something that was not carried over as it was, or that the author has to do. */
export interface Note extends Partial<Place> {
  readonly message: string;
}

export interface Origin {
  readonly from: 'manifest' | 'csharp' | 'flag';
  readonly place?: Place;
  /** The entry as a package.manifest had it. */
  readonly written?: object;
  /** Why the users who see it are not known. */
  readonly doubt?: string;
}

export type Dashboard = ManifestDashboard & Origin & { readonly label?: string };
export type ContentApp = ManifestContentApp & Origin;
/** `schema` is the alias of a `[DataEditor]` that the site will still have on 14+. */
export type PropertyEditor = ManifestPropertyEditor & Origin & { readonly schema?: string };
export type Section = ManifestSection & Origin;
export type Asset = Origin & { readonly url: string };

/** What a plugin registers with Umbraco 8-13, from its manifests, its C# and the command line. */
export class Declarations {
  readonly dashboards: Dashboard[] = [];
  readonly contentApps: ContentApp[] = [];
  readonly propertyEditors: PropertyEditor[] = [];
  readonly sections: Section[] = [];
  readonly scripts: Asset[] = [];
  readonly styles: Asset[] = [];
  readonly serverVariables: Record<string, unknown> = Object.create(null);
  /** The paths of those that only running C# would give. */
  readonly computedVariables = new Map<string, Place>();
  /** The property editors whose C# reshapes what their view gets, by alias. */
  readonly convertingEditors = new Map<string, Place>();
  readonly endpoints: Record<string, string> = Object.create(null);
  /** The lists of a package.manifest, for what only Umbraco 8-13 can have. */
  readonly classicOnly: Record<string, unknown[]> = {};
  readonly notes: Note[] = [];
  /** The fields of a manifest that identify the package. */
  readonly identity: { id?: string; version?: string } = {};
  readonly #noted = new Set<string>();

  note(message: string, place?: Place): void {
    if (!this.#noted.has(message)) this.notes.push({ message, ...place });
    this.#noted.add(message);
  }

  keepOnClassic(list: string, entry: unknown): void {
    (this.classicOnly[list] ??= []).push(entry);
  }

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

export const valueAt = (object: unknown, path: string): unknown =>
  path
    .split('.')
    .reduce((value, key) => (isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined), object);

export const sameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export const describePlace = ({ file, line }: Place): string => (line ? `${file}:${line}` : file);

export const lineAt = (text: string, offset: number): number =>
  text.slice(0, offset).split(/\r\n?|\n/).length;
