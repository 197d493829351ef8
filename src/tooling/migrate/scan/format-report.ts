import type { Finding } from '../../model/declarations.js';
import { describePlace } from '../../read/file-place.js';
import { formatNotes, printable } from '../notes.js';
import type { RemovedApi } from '../removed/find-removed.js';
import {
  countPlaces,
  CSHARP_HEADINGS,
  describeVersions,
  groupBySuccessor,
  listByFile,
} from './csharp/wording.js';
import {
  aliasesOf,
  CAUSE_HEADINGS,
  COLUMNS,
  describeLabels,
  listNotes,
  toHeadline,
  toRows,
} from './opening.js';
import type { Cause, Risk, ScanReport, Summary, ViewReport } from './report.js';
import { oncePerFile } from './summary.js';
import { counted, firstFew, listSome } from './words.js';

const VERDICTS = { ready: 'ready', unknown: 'unknown', 'not-ready': 'not ready' };
const WIDTH = 100;

/** How many view files have each verdict, in words. */
export function countVerdicts(views: readonly ViewReport[]): string {
  const files = oncePerFile(views);
  return Object.entries(VERDICTS)
    .map(([key, words]) => `${files.filter(({ verdict }) => verdict === key).length} ${words}`)
    .join(', ');
}

/** A scan's report for the terminal: what an owner asks, and then the details. */
export function formatReport(report: ScanReport): string {
  const { summary, views } = report;
  const { causes, leftOut, labels, steps } = summary;
  const { risks = [], removedApis = [] } = report.csharp ?? {};
  const notes = listNotes(report);
  const aboutLabels = describeLabels(labels);
  const sections = [
    fold('', toHeadline(report)),
    formatKinds(summary),
    ...CAUSE_HEADINGS.map(([wanted, heading]) =>
      section(heading, causes.filter(({ verdict }) => verdict === wanted).map(formatCause)),
    ),
    section(
      'Folders that are left out',
      leftOut.map(({ name, reason }) => fold('  - ', `${name}: ${reason}`)),
    ),
    section('Block labels', [
      ...(aboutLabels ? [fold('  ', aboutLabels)] : []),
      ...labels.unsupported.map(
        ({ dataType, block, label, reason }) =>
          `${fold('  - ', `${block} in "${dataType}": ${label}`)}\n${fold('    ', reason)}`,
      ),
    ]),
    section(
      'What to do, in this order',
      steps.map(
        ({ title, detail }, index) => `${`${index + 1}.`.padStart(4)} ${title}\n${fold('     ', detail)}`,
      ),
    ),
    section(
      'Each view, in the suggested order of migration',
      oncePerFile(views).map((view, index) => formatView(view, index, aliasesOf(view, views))),
    ),
    section(CSHARP_HEADINGS.risks, risks.map(formatRisk)),
    section(
      `${CSHARP_HEADINGS.removed} (${countPlaces(removedApis)})`,
      groupBySuccessor(removedApis).map(formatRemoved),
    ),
    notes.length > 0 ? formatNotes(notes) : '',
  ];
  return printable(sections.filter(Boolean).join('\n\n'));
}

const section = (heading: string, items: readonly string[]): string =>
  items.length > 0 ? [`${heading}:`, ...items].join('\n') : '';

/** Breaks a text into lines at its spaces, and indents them as far as `start` is long. */
function fold(start: string, text: string): string {
  const lines = text
    .replace(/\s+/g, ' ')
    .match(new RegExp(`\\S(.{0,${WIDTH - start.length - 1}}(?= |$)|\\S*)`, 'g'));
  return start + (lines ?? []).join(`\n${' '.repeat(start.length)}`);
}

function formatKinds(summary: Summary): string {
  const rows = toRows(summary);
  if (rows.length === 0) return '';
  const width = Math.max(...rows.map(([name]) => name.length));
  const toLine = (name: string, cells: readonly (string | number)[]): string =>
    [
      '',
      name.padEnd(width),
      ...cells.map((cell, index) => String(cell).padStart(COLUMNS[index]!.length)),
    ].join('  ');
  return [toLine('', COLUMNS), ...rows.map(([name, numbers]) => toLine(name, numbers))].join('\n');
}

function formatCause({ title, fix, details, files }: Cause): string {
  return [
    fold('  - ', `${title} (${counted(files.length, 'view')}).`),
    fold('    ', listSome(files)),
    ...firstFew(details, 6).map((detail) => fold('      * ', detail)),
    fold('    ', fix),
  ].join('\n');
}

function formatRisk({ title, fix, findings }: Risk): string {
  return [
    fold('  - ', `${title}.`),
    ...findings.map((finding) => `      ${describePlace(finding)}  ${finding.message}`),
    fold('    ', fix),
  ].join('\n');
}

function formatRemoved([successor, apis]: readonly [string, readonly RemovedApi[]]): string {
  const lines = apis.flatMap((api, index) => [
    `  ${index === 0 ? '-' : ' '} ${api.api} (${describeVersions(api)})`,
    ...listByFile(api.places).map((places) => `      ${places}`),
  ]);
  return [...lines, fold('    => ', successor)].join('\n');
}

function formatView(view: ViewReport, index: number, aliases: readonly string[]): string {
  const list = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`     ${title}:`, ...items.map((item) => `       ${item}`)] : [];
  const place = (finding: Finding): string => `${describePlace(finding)}  ${finding.message}`;
  const what = [view.kind, listSome(aliases, 1)].join(' ').trim();
  const unseen = view.type === 'undeclared' && view.verdict !== 'not-ready' ? ', but nothing shows it' : '';
  return [
    `${`${index + 1}.`.padStart(4)} ${view.file}: ${VERDICTS[view.verdict]}${unseen} (${what}, ${counted(view.lines, 'line')})`,
    ...list('Missing', view.missing.map(place)),
    ...list('To check by hand', view.doubts.map(place)),
    ...list('Endpoints', view.endpoints),
    ...list('Server variables', view.serverVariables),
  ].join('\n');
}
