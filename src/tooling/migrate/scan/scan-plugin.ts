import type { Note, Place } from '../declarations.js';
import type { LegacyPlugin } from '../read-plugin.js';
import type { Extension } from '../to-extensions.js';
import { Catalogue } from './catalogue.js';
import { Judge } from './judge.js';
import { doubtStoredIds } from './stored-ids.js';
import { type Part, UNKNOWN, type Use } from './uses.js';

/** The output of `scan --json`, which is public API. */
export interface ScanReport {
  readonly name: string;
  /** In the suggested order of migration. */
  readonly views: readonly ViewReport[];
  readonly notes: readonly Note[];
}

export interface ViewReport {
  readonly file: string;
  /** `undeclared` is a view that nothing registers and no other view opens, such as a tree's. */
  readonly type: Exclude<Extension['type'], 'section'> | 'undeclared';
  readonly alias?: string;
  readonly verdict: (typeof VERDICTS)[number];
  /** Its own lines, and those of all that it needs. */
  readonly lines: number;
  readonly missing: readonly Finding[];
  readonly doubts: readonly Finding[];
  readonly endpoints: readonly string[];
  readonly serverVariables: readonly string[];
}

export interface Finding extends Place {
  readonly message: string;
}

/** A view that will not run is the first to move to Lit. */
const VERDICTS = ['not-ready', 'unknown', 'ready'] as const;

type Entry = Pick<ViewReport, 'file' | 'type' | 'alias'> & { readonly obstacle?: Finding };

export function scanPlugin(plugin: LegacyPlugin): ScanReport {
  const catalogue = new Catalogue(plugin);
  const judge = new Judge(catalogue);
  const declared = [
    ...plugin.extensions.flatMap(({ type, alias, view }): Entry[] =>
      view && type !== 'section' ? [{ file: view, type, alias }] : [],
    ),
    ...plugin.absent.map(({ type, alias, view, reason, place }): Entry => ({
      file: view,
      type,
      alias,
      obstacle: { message: `A declaration for 14+: ${reason}`, file: view, ...place },
    })),
  ];
  const opened = new Set(declared.map(({ file }) => file));
  const follow = (entry: Entry): [ViewReport, Set<Part>] => followView(entry, catalogue, judge);
  const open = ([{ file }, parts]: [ViewReport, Set<Part>]): void => {
    for (const part of parts) if (part.file !== file) opened.add(part.file);
  };
  const views = declared.map(follow);
  views.forEach(open);
  // The largest go first, as they are the ones that open others.
  const others = [...catalogue.views.keys()]
    .filter((file) => !opened.has(file))
    .map((file) => follow({ file, type: 'undeclared' }));
  for (const other of others.sort(([a], [b]) => b.lines - a.lines)) {
    if (opened.has(other[0].file)) continue;
    views.push(other);
    open(other);
  }

  const faults = catalogue.faults.filter(
    ({ name }) => !plugin.declared.notes.some(({ message }) => message === name),
  );
  return {
    name: plugin.name,
    views: views
      .map(([view]) => view)
      .sort(
        (a, b) =>
          +(a.type === 'undeclared') - +(b.type === 'undeclared') ||
          VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
          a.lines - b.lines,
      ),
    notes: [
      ...plugin.declared.notes,
      ...faults.map(({ name, file, line }) => ({
        message: `This file could not be parsed: ${name}.`,
        file,
        line,
      })),
    ],
  };
}

function followView(
  { obstacle, ...entry }: Entry,
  catalogue: Catalogue,
  judge: Judge,
): [ViewReport, Set<Part>] {
  const view = catalogue.views.get(entry.file);
  const parts = new Set(view ? [view, ...catalogue.start] : []);
  const missing: Finding[] = obstacle ? [obstacle] : [];
  const converter =
    entry.type === 'propertyEditorUi' && catalogue.plugin.declared.convertingEditors.get(entry.alias!);
  const doubts: Finding[] = converter
    ? [{ message: 'The view may rely on how C# converts its value or settings', ...converter }]
    : [];
  const uses = new Set<Use>();
  for (const part of parts) {
    for (const use of part.uses.filter((use) => !uses.has(use))) {
      uses.add(use);
      const { file, line } = use;
      const ruling = judge.rule(use);
      ruling.parts?.forEach((next) => parts.add(next));
      if (ruling.missing) missing.push({ message: ruling.missing, file, line });
      if (ruling.doubt) doubts.push({ message: ruling.doubt, file, line });
    }
  }
  const only = (wanted: Use['kind']): Use[] => [...uses].filter(({ kind }) => kind === wanted);
  const doubt = (use: Use | undefined, message: string): unknown =>
    use && doubts.push({ message, file: use.file, line: use.line });

  // Which editor this shows is a matter of data, unless a script spells the data out.
  const namesEditor = only('view').some(({ name }) => /^\w+$|propertyeditors\//.test(name));
  const fetchesData =
    only('endpoint').length > 0 || only('member').some(({ owner }) => owner?.endsWith('Resource'));
  if (!namesEditor || fetchesData)
    doubt(
      only('element').find(({ name }) => name === 'umb-property-editor'),
      '<umb-property-editor> may be given an editor that 14+ lacks',
    );
  if (entry.type === 'dashboard' || entry.type === 'undeclared')
    doubt(
      only('member').find(({ owner, name }) => owner === '$routeParams' && /^(id|tree|method)$/.test(name)),
      '$routeParams has no id, tree or method outside a document or media item',
    );

  if (entry.type === 'propertyEditorUi') {
    const editor = catalogue.plugin.extensions.find(({ alias }) => alias === entry.alias);
    doubts.push(...doubtStoredIds(editor, [...uses]));
  }

  const sorted = (names: string[]): string[] => [...new Set(names)].sort();
  const report: ViewReport = {
    ...entry,
    verdict: missing.length > 0 ? 'not-ready' : doubts.length > 0 ? 'unknown' : 'ready',
    lines: [...parts].reduce((sum, { lines }) => sum + lines, 0),
    missing: firstOfEach(missing),
    doubts: firstOfEach(doubts),
    endpoints: sorted(
      only('endpoint').map(({ owner, name }) =>
        `${owner} ${name.replace(/\?.*/s, '')}`.replaceAll(UNKNOWN, '*'),
      ),
    ),
    serverVariables: sorted(only('serverVariable').map(({ name }) => name.replaceAll(UNKNOWN, '*'))),
  };
  return [report, parts];
}

/** One finding for each thing in each file. */
function firstOfEach(findings: readonly Finding[]): Finding[] {
  const first = new Map<string, Finding>();
  for (const finding of findings.toSorted(
    (a, b) => a.file.localeCompare(b.file, 'en') || (a.line ?? 0) - (b.line ?? 0),
  )) {
    const key = `${finding.file} ${finding.message}`;
    if (!first.has(key)) first.set(key, finding);
  }
  return [...first.values()];
}
