import type { Finding } from '../../model/declarations.js';
import { describePlace } from '../../read/file-place.js';
import { formatNotes, printable } from '../notes.js';
import type { ScanReport, ViewReport } from './scan-plugin.js';

const VERDICTS = { ready: 'ready', unknown: 'unknown', 'not-ready': 'not ready' };

/** How many views have each verdict, in words. */
export function countVerdicts(views: readonly ViewReport[]): string {
  return Object.entries(VERDICTS)
    .map(([key, words]) => `${views.filter(({ verdict }) => verdict === key).length} ${words}`)
    .join(', ');
}

/** A scan's report for the terminal. */
export function formatReport({ name, views, notes }: ScanReport): string {
  return printable(
    [
      `The views of ${name} on Umbraco 14+: ${countVerdicts(views)}.\nThey are in the suggested order of migration: what will not run comes first, and the smaller before the larger.`,
      ...views.map(formatView),
      ...(notes.length > 0 ? [formatNotes(notes)] : []),
    ].join('\n\n'),
  );
}

function formatView(view: ViewReport, index: number): string {
  const list = (title: string, items: readonly string[]): string[] =>
    items.length > 0 ? [`   ${title}:`, ...items.map((item) => `     ${item}`)] : [];
  const place = (finding: Finding): string => `${describePlace(finding)}  ${finding.message}`;
  return [
    `${index + 1}. ${view.file}: ${VERDICTS[view.verdict]} (${[view.type, view.alias].join(' ').trim()}, ${view.lines} lines)`,
    ...list('Missing', view.missing.map(place)),
    ...list('To check by hand', view.doubts.map(place)),
    ...list('Endpoints', view.endpoints),
    ...list('Server variables', view.serverVariables),
  ].join('\n');
}
