import { routeOfFile } from '../../../kinds/routed-view/old-routed-view.js';
import type { Note } from '../../model/declarations.js';
import { sameText } from '../../read/letter-case.js';
import type { OldPlugin } from '../old-plugin.js';
import { Catalogue } from './catalogue.js';
import { findMenuDialogs } from './csharp/menu-dialogs.js';
import { scanCSharp } from './csharp/scan-csharp.js';
import { type FollowedView, followView, type ViewToFollow } from './follow-view.js';
import { Judge } from './judge.js';
import { type ScanReport, VERDICTS, type ViewReport } from './report.js';
import { summarise } from './summary.js';
import { listSome } from './words.js';

/** Follows each view to all that it needs, and says whether Umbraco 14+ will have that. */
export function scanPlugin(plugin: OldPlugin): ScanReport {
  const catalogue = new Catalogue(plugin);
  const views = followViews(catalogue).sort(
    ({ report: a }, { report: b }) =>
      Number(a.type === 'undeclared') - Number(b.type === 'undeclared') ||
      VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) ||
      a.lines - b.lines,
  );
  const csharp = scanCSharp(plugin);
  return {
    name: plugin.name,
    summary: summarise(plugin, views, csharp),
    views: views.map(({ report }) => report),
    notes: [...plugin.declared.notes, ...noteFaults(catalogue), ...noteRemarks(views), ...noteStyles(plugin)],
    ...(csharp && { csharp }),
  };
}

/** What `scanPlugin` says of the views, without the time that it takes over the C#. */
export const scanViews = (plugin: OldPlugin): ViewReport[] =>
  followViews(new Catalogue(plugin)).map(({ report }) => report);

function followViews(catalogue: Catalogue): FollowedView[] {
  const { extensions, absent } = catalogue.plugin;
  const judge = new Judge(catalogue);
  const declared = [
    ...extensions.flatMap(({ type, alias, view }): ViewToFollow[] =>
      view ? [{ file: view, type, alias }] : [],
    ),
    ...absent.map(({ type, alias, view, reason, place }): ViewToFollow => ({
      file: view,
      type,
      alias,
      obstacle: { message: reason, file: view, ...place },
    })),
  ];
  const opened = new Set(declared.map(({ file }) => file));
  const open = ({ report, parts }: FollowedView): void => {
    for (const part of parts) if (part.file !== report.file) opened.add(part.file);
  };
  const views = declared.map((view) => followView(view, catalogue, judge));
  views.forEach(open);
  // The largest go first, as they are the ones that open others.
  const named = findMenuDialogs(catalogue.plugin);
  const others = [...catalogue.views.keys()]
    .filter((file) => !opened.has(file))
    .map((file) =>
      followView(
        named.find((dialog) => dialog.file === file) ??
          asMenuDialog(file, catalogue.plugin) ?? { file, type: 'undeclared' },
        catalogue,
        judge,
      ),
    );
  for (const other of others.sort((a, b) => b.report.lines - a.report.lines)) {
    if (opened.has(other.report.file)) continue;
    views.push(other);
    open(other);
  }
  return views;
}

/** A menu's item opens the file of its own name in the tree's folder. */
function asMenuDialog(file: string, { extensions, paths }: OldPlugin): ViewToFollow | undefined {
  const folder = routeOfFile(file.slice(paths.folderOf(file).length))?.tree ?? '';
  const tree = extensions.find(
    ({ type, meta }) => type === 'treeController' && sameText(String(meta['tree']), folder),
  );
  return tree && { file, type: tree.type, alias: tree.alias };
}

function noteFaults({ faults, plugin }: Catalogue): Note[] {
  return faults
    .filter(({ name }) => !plugin.declared.notes.some(({ message }) => message === name))
    .map(({ name, file, line }) => ({ message: `This file could not be parsed: ${name}.`, file, line }));
}

/** Many sites restyle the whole backoffice, which no count of views would show. */
function noteStyles({ site, styles }: OldPlugin): Note[] {
  const message = `On 14+ the site's backoffice styles reach only its own views, and change nothing else: ${listSome(styles)}.`;
  return site && styles.length > 0 ? [{ message }] : [];
}

/** One note for each remark, with all the files that it is about. */
function noteRemarks(views: readonly FollowedView[]): Note[] {
  const remarks = views.flatMap(({ remarks }) => remarks);
  return [...new Set(remarks.map(({ message }) => message))].map((message) => {
    const same = remarks.filter((other) => other.message === message);
    const { file, line } = same[0]!;
    const others = [...new Set(same.map((other) => other.file))].slice(1);
    const more = others.length > 0 ? ` The same goes for ${listSome(others, others.length)}.` : '';
    return { message: `${message}.${more}`, file, line };
  });
}
