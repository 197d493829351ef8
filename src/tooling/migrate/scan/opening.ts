import type { KindCount, LabelSummary, ScanReport, Summary, ViewReport } from './report.js';
import { LEFT_OUT } from './follow-view.js';
import { listOwnEndpoints } from './steps.js';
import { oncePerFile } from './summary.js';
import { capitalise, counted, listSome } from './words.js';
import type { Note } from '../../model/declarations.js';

/** The headings of the columns in the table of kinds. */
export const COLUMNS = ['Will run', 'Need a check', 'Will not run'] as const;

/** The headings over the causes. */
export const CAUSE_HEADINGS = [
  ['not-ready', 'What will not run, and why'],
  ['unknown', 'What needs a check'],
] as const;

/** The table of kinds: each one's name, and its numbers in the order of `COLUMNS`. */
export const toRows = ({ kinds }: Summary): [name: string, numbers: number[]][] =>
  kinds.map(({ kind, ready, unknown, notReady }) => [`${capitalise(kind)}s`, [ready, unknown, notReady]]);

/** The answer in a sentence or two. */
export function toHeadline({ name, summary: { kinds, of }, views, csharp }: ScanReport): string {
  const sum = (key: Exclude<keyof KindCount, 'kind'>): number =>
    kinds.reduce((all, kind) => all + kind[key], 0);
  const [ready, unknown, notReady] = [sum('ready'), sum('unknown'), sum('notReady')];
  const all = ready + unknown + notReady;
  if (all === 0) return `The ${of} ${name} has no backoffice views of its own.`;
  const waiting = oncePerFile(views).filter(
    (view) => view.type !== 'undeclared' && view.verdict === 'ready' && listOwnEndpoints([view]).length > 0,
  );
  const outcomes = [
    ready > 0 && `${ready} will run unchanged`,
    unknown > 0 && `${unknown} ${unknown > 1 ? 'need' : 'needs'} a check`,
    notReady > 0 && `${notReady} will not run without some work`,
  ].filter((outcome) => outcome !== false);
  const need = csharp?.removedApis.length ? 'C# to be ported' : !csharp?.hasCompanion && 'the C# companion';
  const wait =
    need && waiting.length > 0 ? ` Of those that will run, ${waiting.length} must wait for ${need}.` : '';
  return `${name} has ${counted(all, 'backoffice view')}. With the bridge on Umbraco 14+, ${listSome(outcomes)}.${wait}`;
}

/** What becomes of the block labels, if there are any to change. */
export function describeLabels({ converted, unsupported }: LabelSummary): string | undefined {
  const all = converted + unsupported.length;
  if (all === 0) return undefined;
  const rest = unsupported.length > 0 ? ' These have no equivalent, and must be written by hand:' : '';
  return `The site has ${counted(all, 'label')} in the old syntax, and ${converted} can be converted automatically.${rest}`;
}

/** The aliases under which a view's file is shown as its kind. */
export const aliasesOf = ({ file, type }: ViewReport, views: readonly ViewReport[]): string[] =>
  views.flatMap((view) => (view.file === file && view.type === type ? (view.alias ?? []) : []));

/** The notes, less those that only repeat why a view is left out. */
export function listNotes({ views, notes }: ScanReport): Note[] {
  const reasons = oncePerFile(views)
    .flatMap(({ missing }) => missing)
    .flatMap(({ message }) => (message.startsWith(LEFT_OUT) ? message.slice(LEFT_OUT.length) : []));
  return notes.filter(({ message }) => !reasons.some((reason) => message.endsWith(`: ${reason}.`)));
}
