import type { Finding, Note } from '../../model/declarations.js';
import type { RemovedApi } from '../removed/find-removed.js';

/** The output of `scan --json`, which is public API. */
export interface ScanReport {
  readonly name: string;
  readonly summary: Summary;
  /** In the suggested order of migration. A file is here once for each extension that shows it. */
  readonly views: readonly ViewReport[];
  readonly notes: readonly Note[];
  /** Absent if no C# was read, and there is nothing to say of it. */
  readonly csharp?: CSharpReport;
}

/** What the upgrade does to the C#. */
export interface CSharpReport {
  readonly hasCompanion: boolean;
  /** It uses something that Umbraco removed and the companion gives back. */
  readonly needsCompanion: boolean;
  /** What does not compile even with the companion, the earliest removal first. */
  readonly removedApis: readonly RemovedApi[];
  readonly risks: readonly Risk[];
}

/** Something that compiles, but acts otherwise than its author may expect. */
export interface Risk {
  /** A name that stays the same, such as `no-section-check`. */
  readonly kind: string;
  readonly title: string;
  readonly fix: string;
  readonly findings: readonly Finding[];
}

/** In the order of migration: a view that will not run is the first to move to Lit. */
export const VERDICTS = ['not-ready', 'unknown', 'ready'] as const;

/** Whether Umbraco 14+ has all that a view needs. */
export type Verdict = (typeof VERDICTS)[number];

/** What `scan` says of one view. */
export interface ViewReport {
  readonly file: string;
  /** Its kind of extension, or `undeclared` for a view that nothing registers and no other view opens. */
  readonly type: string;
  /** The same in the words of Umbraco 8-13, such as `content app` or `unlinked block view`. */
  readonly kind: string;
  readonly alias?: string;
  readonly verdict: Verdict;
  /** Its own lines, and those of all that it needs. */
  readonly lines: number;
  readonly missing: readonly Finding[];
  readonly doubts: readonly Finding[];
  readonly endpoints: readonly string[];
  readonly serverVariables: readonly string[];
}

/** What the owner of a site or a plugin asks first. */
export interface Summary {
  readonly of: 'site' | 'plugin';
  readonly kinds: readonly KindCount[];
  readonly causes: readonly Cause[];
  readonly leftOut: readonly LeftOutFolder[];
  readonly labels: LabelSummary;
  /** In the order in which to take them. */
  readonly steps: readonly Step[];
}

/** How many view files of one kind will run. A view that nothing declares will not, whatever its verdict. */
export interface KindCount {
  readonly kind: string;
  readonly ready: number;
  readonly unknown: number;
  readonly notReady: number;
}

/** One reason for which views will not run, or may not. */
export interface Cause {
  readonly verdict: Exclude<Verdict, 'ready'>;
  readonly title: string;
  readonly fix: string;
  /** What is lacking or in doubt, the most common first. */
  readonly details: readonly string[];
  readonly files: readonly string[];
}

/** A folder in a site's `App_Plugins` that was not read. */
export interface LeftOutFolder {
  readonly name: string;
  readonly status: 'vendored' | 'excluded';
  readonly reason: string;
}

/** What becomes of a site's AngularJS block labels. Each counts once for each data type that has it. */
export interface LabelSummary {
  readonly converted: number;
  /** The lowest version of Umbraco that shows all of the converted ones. */
  readonly since: number;
  readonly unsupported: readonly UnsupportedLabel[];
}

/** A block label with no equivalent on 14+. */
export interface UnsupportedLabel {
  readonly dataType: string;
  readonly block: string;
  readonly label: string;
  readonly reason: string;
}

/** Something to do for the upgrade. */
export interface Step {
  readonly title: string;
  readonly detail: string;
}
