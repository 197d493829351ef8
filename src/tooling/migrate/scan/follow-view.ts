import { kindFor, OLD_KINDS } from '../../../kinds/index.js';
import { isAboutStoredIds } from '../../../kinds/property-editor-ui/stored-ids.js';
import { doubtRouteParams } from '../../../kinds/shared/route-params.js';
import { ifPresent } from '../../model/absent.js';
import type { Finding } from '../../model/declarations.js';
import type { OldForm } from '../../model/old-form.js';
import { OUTER_SCOPE, type Part, UNKNOWN, type Use } from '../../model/uses.js';
import type { Catalogue } from './catalogue.js';
import { type CauseName, causeOf, type Reason } from './causes.js';
import type { Judge, Ruling } from './judge.js';
import type { Verdict, ViewReport } from './report.js';

/** Matches a use of what a menu gives to the scope of its dialog. */
const MENU_DIALOG_SCOPE = /^\$scope\.(currentNode|currentAction|dialogOptions|nav) /;

/** A view, and why it is left out on 14+ if it is. */
export type ViewToFollow = Pick<ViewReport, 'file' | 'type' | 'alias'> & { readonly obstacle?: Finding };

/** A view with all that it needs. */
export interface FollowedView {
  readonly report: ViewReport;
  readonly parts: ReadonlySet<Part>;
  /** Why it will not show on 14+, or may not. */
  readonly reasons: readonly Reason[];
  readonly remarks: readonly Finding[];
}

/** Follows a view to all that it needs, and says whether Umbraco 14+ will have that. */
export function followView(
  { obstacle, ...entry }: ViewToFollow,
  catalogue: Catalogue,
  judge: Judge,
): FollowedView {
  const { plugin } = catalogue;
  const { file, type, alias } = entry;
  const view = catalogue.views.get(file);
  const parts = new Set<Part>();
  const own = followParts(view ? [view] : [], parts, judge);
  const shared = followParts(view ? catalogue.start : [], parts, judge);
  const ownUses = [...own.keys()];
  const uses = [...ownUses, ...shared.keys()];
  const isDeclared = type !== 'undeclared';
  // The only views that a tree opens by itself are those of its menus.
  const isMenuDialog = type === 'treeController' || type === 'treeMenu';
  const form = isDeclared ? ifPresent(kindFor(type).old) : recognise(ownUses);

  const missing: (Finding & Reason)[] = [];
  const doubts: Finding[] = [];
  const lack = (cause: CauseName, finding: Finding): number => missing.push({ ...finding, cause });
  const whyLeftOut = view ? 'undecided' : 'absent';
  if (obstacle) lack(whyLeftOut, { ...obstacle, message: `${LEFT_OUT}${obstacle.message}` });
  if (!isDeclared && form?.scope) lack('unlinked', { message: form.scope.describeUnlinked(file), file });
  for (const [use, ruling] of [...own, ...shared]) {
    const place = { file: use.file, line: use.line };
    if (ruling.missing)
      lack(own.has(use) ? causeOf(use, ruling) : 'start', { message: ruling.missing, ...place });
    const isScopeKnown = form?.scope || (isMenuDialog && MENU_DIALOG_SCOPE.test(use.name));
    if (ruling.doubt && !(isScopeKnown && use.owner === OUTER_SCOPE))
      doubts.push({ message: ruling.doubt, ...place });
  }
  const inScope = form?.scope?.judge(ownUses);
  for (const finding of inScope?.missing ?? []) lack('old backoffice', finding);
  const extension = plugin.extensions.find((other) => other.alias === alias);
  const reviewed = form ? (ifPresent(form.review)?.doubts(uses, extension) ?? []) : doubtRouteParams(uses);
  doubts.push(
    ...(inScope?.doubts ?? []),
    ...doubtEmbeddedEditor(uses),
    // With the companion, an id is the number that it was.
    ...reviewed.filter((doubt) => !(plugin.declared.hasCompanion && isAboutStoredIds(doubt))),
    ...[plugin.declared.doubtAbout(type, alias ?? '') ?? []].flat(),
  );

  const noun = isMenuDialog ? 'menu dialog' : form?.noun;
  const report: ViewReport = {
    ...entry,
    kind: noun ? `${isDeclared ? '' : 'unlinked '}${noun}` : 'other view',
    verdict: toVerdict(missing, doubts),
    lines: [...parts].reduce((sum, { lines }) => sum + lines, 0),
    missing: firstOfEach(missing.map(({ cause: _, ...finding }) => finding)),
    doubts: firstOfEach(doubts),
    endpoints: listNames(uses, 'endpoint', ({ owner, name }) => `${owner} ${name.replace(/\?.*/s, '')}`),
    serverVariables: listNames(uses, 'serverVariable', ({ name }) => name),
  };
  const listReasons = (): Reason[] => {
    // What else a view lacks matters only once something shows it.
    if (!isDeclared) return [{ cause: form ? 'unlinked' : 'undeclared' }];
    if (obstacle)
      return [{ cause: whyLeftOut, message: `Left out on 14+: ${obstacle.message}` }, ...missing.slice(1)];
    return missing.length > 0 ? missing : doubts.map(({ message }) => ({ cause: 'doubt', message }));
  };
  return { report, parts, reasons: listReasons(), remarks: inScope?.remarks ?? [] };
}

/** How the finding starts that says why a view is left out. */
export const LEFT_OUT = 'A declaration for 14+: ';

/** Rules on the uses of some parts and of all that they lead to, except the parts that are `known` already. */
function followParts(first: readonly Part[], known: Set<Part>, judge: Judge): Map<Use, Ruling> {
  const rulings = new Map<Use, Ruling>();
  const parts = new Set(first);
  for (const part of parts) {
    if (known.has(part)) continue;
    known.add(part);
    for (const use of part.uses.filter((each) => !rulings.has(each))) {
      const ruling = judge.rule(use);
      rulings.set(use, ruling);
      ruling.parts?.forEach((next) => parts.add(next));
    }
  }
  return rulings;
}

const recognise = (uses: readonly Use[]): OldForm | undefined =>
  OLD_KINDS.find(({ form }) => form.scope?.recognises(uses))?.form;

/** `<umb-property-editor>` shows the editor that its model names, which is known only if a script spells it out. */
function doubtEmbeddedEditor(uses: readonly Use[]): Finding[] {
  const embedded = uses.find(({ kind, name }) => kind === 'element' && name === 'umb-property-editor');
  const namesEditor = uses.some(({ kind, name }) => kind === 'view' && /^\w+$|propertyeditors\//.test(name));
  const fetchesData = uses.some(
    ({ kind, owner }) => kind === 'endpoint' || (kind === 'member' && owner?.endsWith('Resource')),
  );
  if (!embedded || (namesEditor && !fetchesData)) return [];
  const { file, line } = embedded;
  return [{ message: '<umb-property-editor> may be given an editor that 14+ lacks', file, line }];
}

function listNames(uses: readonly Use[], wanted: Use['kind'], nameOf: (use: Use) => string): string[] {
  const names = uses.filter(({ kind }) => kind === wanted).map((use) => nameOf(use).replaceAll(UNKNOWN, '*'));
  return [...new Set(names)].sort();
}

function toVerdict(missing: readonly Finding[], doubts: readonly Finding[]): Verdict {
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
