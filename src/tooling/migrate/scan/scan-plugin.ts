import { kindFor } from '../../../kinds/index.js';
import { doubtRouteParams } from '../../../kinds/shared/route-params.js';
import { ifPresent } from '../../model/absent.js';
import type { Finding, Note } from '../../model/declarations.js';
import { type Part, UNKNOWN, type Use } from '../../model/uses.js';
import type { OldPlugin } from '../old-plugin.js';
import { Catalogue } from './catalogue.js';
import { Judge } from './judge.js';

/** The output of `scan --json`, which is public API. */
export interface ScanReport {
  readonly name: string;
  /** In the suggested order of migration. */
  readonly views: readonly ViewReport[];
  readonly notes: readonly Note[];
}

/** What `scan` says of one view. */
export interface ViewReport {
  readonly file: string;
  /** Its kind of extension, or `undeclared` for a view that nothing registers and no other view opens, such as a tree's. */
  readonly type: string;
  readonly alias?: string;
  readonly verdict: (typeof VERDICTS)[number];
  /** Its own lines, and those of all that it needs. */
  readonly lines: number;
  readonly missing: readonly Finding[];
  readonly doubts: readonly Finding[];
  readonly endpoints: readonly string[];
  readonly serverVariables: readonly string[];
}

/** A view that will not run is the first to move to Lit. */
const VERDICTS = ['not-ready', 'unknown', 'ready'] as const;

type ViewToFollow = Pick<ViewReport, 'file' | 'type' | 'alias'> & { readonly obstacle?: Finding };

/** Follows each view to all that it needs, and says whether Umbraco 14+ will have that. */
export function scanPlugin(plugin: OldPlugin): ScanReport {
  const catalogue = new Catalogue(plugin);
  const judge = new Judge(catalogue);
  const declared = [
    ...plugin.extensions.flatMap(({ type, alias, view }): ViewToFollow[] =>
      view ? [{ file: view, type, alias }] : [],
    ),
    ...plugin.absent.map(({ type, alias, view, reason, place }): ViewToFollow => ({
      file: view,
      type,
      alias,
      obstacle: { message: `A declaration for 14+: ${reason}`, file: view, ...place },
    })),
  ];
  const opened = new Set(declared.map(({ file }) => file));
  const follow = (entry: ViewToFollow): [ViewReport, Set<Part>] => followView(entry, catalogue, judge);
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
          Number(a.type === 'undeclared') - Number(b.type === 'undeclared') ||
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
  { obstacle, ...entry }: ViewToFollow,
  catalogue: Catalogue,
  judge: Judge,
): [ViewReport, Set<Part>] {
  const view = catalogue.views.get(entry.file);
  const parts = new Set(view ? [view, ...catalogue.start] : []);
  const missing: Finding[] = obstacle ? [obstacle] : [];
  const declaredDoubt = catalogue.plugin.declared.doubtAbout(entry.type, entry.alias ?? '');
  const doubts: Finding[] = declaredDoubt ? [declaredDoubt] : [];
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

  // <umb-property-editor> shows the editor that its model names, which is known only if a script spells it out.
  const namesEditor = only('view').some(({ name }) => /^\w+$|propertyeditors\//.test(name));
  const fetchesData =
    only('endpoint').length > 0 || only('member').some(({ owner }) => owner?.endsWith('Resource'));
  const embedded = only('element').find(({ name }) => name === 'umb-property-editor');
  if (embedded && (!namesEditor || fetchesData)) {
    const { file, line } = embedded;
    doubts.push({ message: '<umb-property-editor> may be given an editor that 14+ lacks', file, line });
  }
  doubts.push(...doubtByKind(entry, [...uses], catalogue.plugin));

  const sorted = (names: string[]): string[] => [...new Set(names)].sort();
  const report: ViewReport = {
    ...entry,
    verdict: toVerdict(missing, doubts),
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

function doubtByKind({ type, alias }: ViewToFollow, uses: readonly Use[], plugin: OldPlugin): Finding[] {
  if (type === 'undeclared') return doubtRouteParams(uses);
  const form = ifPresent(kindFor(type).old);
  const review = form && ifPresent(form.review);
  return (
    review?.doubts(
      uses,
      plugin.extensions.find((extension) => extension.alias === alias),
    ) ?? []
  );
}

function toVerdict(missing: readonly Finding[], doubts: readonly Finding[]): ViewReport['verdict'] {
  if (missing.length > 0) return 'not-ready';
  return doubts.length > 0 ? 'unknown' : 'ready';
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
