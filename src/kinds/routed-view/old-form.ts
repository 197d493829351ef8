import { toModernSection } from '../../services/identifiers/sections.js';
import { absent } from '../../tooling/model/absent.js';
import type { OldFiles } from '../../tooling/model/old-files.js';
import type { FlagContext, OldForm } from '../../tooling/model/old-form.js';
import type { Translation } from '../../tooling/model/translation.js';
import type { ViewFlag } from '../../tooling/model/view-flag.js';
import { UsageError } from '../../tooling/read/input-error.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { oldTrees } from '../tree-controller/old-form.js';
import { ROUTE_PART } from './find-fault.js';
import { readRoutedViews } from './old-files.js';
import type { OldRoutedView } from './old-routed-view.js';

const BY_ITS_PLACE = 'Only its place in the plugin declares one.';

/** How old plugins give their trees views. */
export const oldRoutedViews: OldForm<OldRoutedView> = {
  noun: 'tree view',
  isAliasStored: false,
  inManifest: absent(BY_ITS_PLACE),
  inCSharp: absent(BY_ITS_PLACE),
  inFiles: { read: readRoutedViews },
  flag: {
    name: 'routed-view',
    keys: ['tree', 'method'],
    help: [
      '<file>[,key=value]',
      'Keys: alias, label, tree, method. By default the last two are its folder and name.',
    ],
    read: readFlag,
  },
  audience: absent("Its tree's section decides."),
  review: absent('The checks that every view gets are enough.'),
  viewOf: ({ view }) => view,
  settingsOf: () => [],
  translate: translateRoutedView,
};

function readFlag(flag: ViewFlag, { basics, title, old }: FlagContext<OldRoutedView>): OldRoutedView {
  const part = (key: string): string | undefined => flag.one(key, ROUTE_PART, 'one part of a route');
  const tree = part('tree') ?? old?.tree ?? basics.view.split('/').at(-2);
  if (!tree)
    throw new UsageError(`--routed-view: ${basics.view} is in no tree's folder. Add ",tree=<alias>".`);
  const method = part('method') ?? old?.method ?? title;
  return { ...basics, tree, method, label: flag.one('label'), isGuessed: false };
}

function translateRoutedView(entry: OldRoutedView, translation: Translation): void {
  const { alias, view, tree, method, label } = entry;
  const { declared, files } = translation;
  // Such a view may be for some users only, and a route that 8-13 never had would show it to all.
  if (entry.isGuessed && translation.isOtherKind(view)) return;
  // The workspace takes the section from the tree, unless that is left out.
  const { section, controller } =
    declared.entriesOf(oldTrees).find(({ alias }) => sameText(alias, tree)) ?? {};
  const folder = files.folderOf(view).slice(0, -1);
  translation.add({
    type: 'routedView',
    alias,
    name: label ?? `${tree}/${method}`,
    view,
    meta: {
      tree,
      method,
      ...(section && !controller && { section: toModernSection(section) }),
      ...(readsHash(files, view) && { queryInHash: true }),
    },
    ...(folder && { classic: { folder } }),
  });
}

/** Whether a controller in a view's folder may take the route's query out of `location.hash`. */
function readsHash(files: OldFiles, view: string): boolean {
  return files.paths
    .filter((path) => path.startsWith(files.folderOf(view)))
    .map(files.textOf)
    .some((text) => /\blocation\.hash\s*[.);,]/.test(text) && /\.controller\(/.test(text));
}
