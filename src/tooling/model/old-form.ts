import type { EntryList } from '../read/classic-faults.js';
import type { Evaluator } from '../read/csharp/evaluator.js';
import type { CSharpClass } from '../read/csharp/source.js';
import type { FilePlace } from '../read/file-place.js';
import type { PackageManifest } from '../read/package-manifest.js';
import type { Absent } from './absent.js';
import type { Declarations, Finding, OldEntry, Origin } from './declarations.js';
import type { OldFiles } from './old-files.js';
import type { Translation, WrappedExtension } from './translation.js';
import type { Use } from './uses.js';
import type { ViewFlag } from './view-flag.js';

/** Stands for rules that C# works out while the site runs. No condition of 14+ matches it. */
export const DECIDED_BY_CODE = '(decided by C#)';

/** Stands for the URL of a view that only running C# would give. */
export const COMPUTED_VIEW = '(computed by C#)';

/** How a plugin for Umbraco 8-13 declares a kind of extension, and how that is translated. */
export interface OldForm<Entry extends OldEntry = OldEntry> {
  /** What Umbraco 8-13 call it, such as "content app". */
  readonly noun: string;
  /** Whether a site's database holds its aliases. Those are translated first, so that a clash never renames one. */
  readonly isAliasStored: boolean;
  readonly inManifest: ManifestSource<Entry> | Absent;
  readonly inCSharp: CSharpFinder<Entry> | Absent;
  /** For what is declared by a file's name, or in a file of another format. */
  readonly inFiles: FileFinder<Entry> | Absent;
  readonly flag: FlagSource<Entry> | Absent;
  readonly audience: Audience<Entry> | Absent;
  readonly review: Review<Entry> | Absent;
  /** Present for a kind whose views get a scope that inherits nothing. */
  readonly scope?: OwnScope;
  /** The URL of its AngularJS view, if it has one. */
  viewOf(entry: Entry): string | undefined;
  /** Its settings, as JSON. A data file that they name is copied to the site. */
  settingsOf(entry: Entry): unknown[];
  /** Adds the extensions for 14+ from which the build derives the same entry again, or leaves it out. */
  translate(entry: Entry, translation: Translation): void;
}

/** Finds entries in a package.manifest. */
export interface ManifestSource<Entry> {
  readonly list: EntryList;
  read(manifest: PackageManifest): readonly Omit<Entry, keyof Origin>[];
}

/** Finds entries in the C# that `--source` names. It is asked about each class that is not abstract. */
export interface CSharpFinder<Entry> {
  read(candidate: CSharpCandidate, declared: Declarations): Entry[];
}

/** A C# class that may register something with Umbraco. */
export interface CSharpCandidate {
  readonly type: CSharpClass;
  /** The short names of its base classes and interfaces, and of theirs. */
  readonly bases: readonly string[];
  readonly values: Evaluator;
  readonly origin: Origin & { readonly place: FilePlace };
}

/** Finds entries among a plugin's files. */
export interface FileFinder<Entry> {
  read(files: OldFiles, declared: Declarations): Entry[];
}

/** The flag that declares one of the plugin's views as this kind, or changes how it is declared. */
export interface FlagSource<Entry> {
  /** Without its dashes. */
  readonly name: string;
  /** The keys that it takes beside `alias` and `label`. */
  readonly keys: readonly string[];
  /** Its line in `--help`: the form of its value, and what follows that. */
  readonly help: readonly [value: string, description: string];
  read(flag: ViewFlag, context: FlagContext<Entry>): Entry;
}

/** What is known of a flag's view before its keys are read. */
export interface FlagContext<Entry> {
  readonly basics: OldEntry & { readonly view: string };
  /** A label made from the view's file name. */
  readonly title: string;
  /** The entry that the flag changes. */
  readonly old: Entry | undefined;
  /** That entry, or else another with the same view, whose users the new one gets by default. */
  readonly sibling: Entry | undefined;
}

/** Who sees an entry. Where that is in doubt, the entry is closed, and so left out on 14+. */
export interface Audience<Entry> {
  /** Its rules on users, to compare as JSON. */
  usersOf(entry: Entry): unknown;
  /** Its rules on where it shows, to compare as JSON. */
  placesOf(entry: Entry): unknown;
  /** The fields that close an entry. */
  readonly closed: Partial<Entry>;
  /** Matches C# that can hide any entry of this kind from some users. */
  readonly filter: RegExp;
  /** Matches C# that can hide just those from a package.manifest. */
  readonly manifestFilter: RegExp;
}

/** What else an author should hear about this kind. */
export interface Review<Entry> {
  /** Notes for `wrap` and `scan`, once all is translated. */
  notes(entry: Entry, files: OldFiles): string[];
  /** What `scan` cannot vouch for in a view. `extension` is missing for a view that is left out. */
  doubts(uses: readonly Use[], extension: WrappedExtension | undefined): Finding[];
}

/** How `scan` judges what a kind's views take from their scope. */
export interface OwnScope {
  /** Whether a view that nothing declares is of this kind. */
  recognises(uses: readonly Use[]): boolean;
  /** What such a view lacks, and how to declare it. */
  describeUnlinked(file: string): string;
  judge(uses: readonly Use[]): ScopeFindings;
}

/** What a view's use of its scope comes to. A remark changes no verdict. */
export interface ScopeFindings {
  readonly missing: readonly Finding[];
  readonly doubts: readonly Finding[];
  readonly remarks: readonly Finding[];
}
