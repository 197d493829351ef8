import type { SiteSchema } from '../../read/schema/site-schema.js';
import { listLabels } from '../labels/site-labels.js';
import type { OldPlugin } from '../old-plugin.js';
import { groupByCause, isUndecided } from './causes.js';
import type { FollowedView } from './follow-view.js';
import type { CSharpReport, KindCount, LabelSummary, LeftOutFolder, Summary, ViewReport } from './report.js';
import { listSteps } from './steps.js';

/** Says what an owner asks first. `views` are in the order of migration. */
export function summarise(plugin: OldPlugin, views: readonly FollowedView[], csharp?: CSharpReport): Summary {
  const reports = views.map(({ report }) => report);
  const found = {
    of: plugin.site ? 'site' : 'plugin',
    kinds: countKinds(reports),
    causes: groupByCause(views.map(({ report, reasons }) => ({ file: report.file, reasons }))),
    leftOut: (plugin.site?.folders ?? []).flatMap(({ name, status, reason = '' }): LeftOutFolder[] =>
      status === 'wrapped' ? [] : [{ name, status, reason }],
    ),
    labels: summariseLabels(plugin.schema),
  } as const;
  const undecided = views.filter(({ reasons }) => reasons.some(isUndecided));
  const broken = views.filter(
    ({ report, reasons }) => report.verdict === 'not-ready' && !reasons.every(isUndecided),
  );
  const toFiles = (some: readonly FollowedView[]): ViewReport[] =>
    oncePerFile(some.map(({ report }) => report));
  const steps = listSteps({
    ...found,
    plugin,
    csharp,
    views: toFiles(views),
    undecided: toFiles(undecided),
    broken: toFiles(broken),
  });
  return { ...found, steps };
}

/** One report for each file of each kind. In the order of migration, that is its worst. */
export function oncePerFile(views: readonly ViewReport[]): ViewReport[] {
  const first = new Map<string, ViewReport>();
  for (const view of views) if (!first.has(keyOf(view))) first.set(keyOf(view), view);
  return [...first.values()];
}

const keyOf = ({ type, file }: ViewReport): string => `${type} ${file}`;

function countKinds(reports: readonly ViewReport[]): KindCount[] {
  const views = oncePerFile(reports);
  const counts = [...new Set(views.map(({ kind }) => kind))].map((kind) => {
    const own = views.filter((view) => view.kind === kind);
    const shown = own.filter(({ type }) => type !== 'undeclared');
    const ready = shown.filter(({ verdict }) => verdict === 'ready').length;
    const unknown = shown.filter(({ verdict }) => verdict === 'unknown').length;
    const count = { kind, ready, unknown, notReady: own.length - ready - unknown };
    return { count, isShown: shown.length > 0, all: own.length };
  });
  return counts
    .sort((a, b) => Number(b.isShown) - Number(a.isShown) || b.all - a.all)
    .map(({ count }) => count);
}

function summariseLabels(schema: SiteSchema): LabelSummary {
  const labels = listLabels(schema);
  const versions = labels.flatMap((label) => (label.status === 'converted' ? label.since : []));
  return {
    converted: versions.length,
    since: Math.max(14, ...new Set(versions)),
    unsupported: labels.flatMap((label) =>
      label.status === 'unsupported'
        ? { dataType: label.dataType.name, block: label.blockName, label: label.old, reason: label.reason }
        : [],
    ),
  };
}
