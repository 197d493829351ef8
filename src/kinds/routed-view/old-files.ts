import { posix } from 'node:path';
import type { Declarations } from '../../tooling/model/declarations.js';
import type { OldFiles } from '../../tooling/model/old-files.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { mentionOf, toPattern } from '../../tooling/read/mentions.js';
import { oldTrees } from '../tree-controller/old-form.js';
import type { OldTree } from '../tree-controller/old-tree.js';
import { isCoreTree } from './core-trees.js';
import { ROUTE_PART } from './find-fault.js';
import { type OldRoutedView, routeOfFile } from './old-routed-view.js';

const PAGE_MARKUP =
  /<umb-(editor-view|editor-header|editor-container|panel)[\s>]|["\s]umb-(editor-wrapper|panel-header)["\s]/i;
const MENU_DIALOG_MARKUP = /\bumb-dialog|\bcurrentNode\.|\bnav\.hide|<umb-confirm[\s>]/;

/**
 * Finds the views that routes open. Umbraco 8-13 would open any file in a tree's folder, but plugins keep the parts
 * of views and the dialogs of menus there too. They also keep other things in folders under `backoffice`.
 */
export function readRoutedViews(files: OldFiles, declared: Declarations): OldRoutedView[] {
  const trees = declared.entriesOf(oldTrees);
  const views = files.paths.flatMap((view): OldRoutedView[] => {
    const folder = files.folderOf(view);
    const route = routeOfFile(view.slice(folder.length));
    if (!route || isCoreTree(route.tree) || !Object.values(route).every((part) => ROUTE_PART.test(part)))
      return [];
    const known = trees.find(({ alias }) => sameText(alias, route.tree));
    // Of a site's folders, the route looks only in the one that the controller names.
    if (folder && known?.area && !sameText(`${known.area}/`, folder)) return [];
    const [tree, { method }] = [known?.alias ?? route.tree, route];
    const isInTree = !!known || isLikelyTree(files, view);
    if (!(isInTree && isPage(files, view)) && !isLinked(files, view, tree, method)) return [];
    const alias = `Route.${tree}.${method}`;
    return [{ alias, view, tree, method, isGuessed: !known, from: 'file', place: { file: view } }];
  });
  for (const tree of trees) {
    if (tree.isInSidebar && !views.some((view) => view.tree === tree.alias)) noteNoViews(tree, declared);
  }
  return views;
}

/** Whether a folder is a tree's, though nothing declares that tree. `edit` is where a node leads by default. */
function isLikelyTree(files: OldFiles, view: string): boolean {
  const beside = files.paths.filter((path) => posix.dirname(path) === posix.dirname(view));
  const isLikePage = (path: string): boolean =>
    /\/edit\.html$/i.test(path) || PAGE_MARKUP.test(files.textOf(path));
  return beside.some(
    (path) => /\.html$/i.test(path) && isLikePage(path) && !isMentioned(files, view, mentionOf(path)),
  );
}

/** Whether a route to a view is written out anywhere. */
function isLinked(files: OldFiles, view: string, tree: string, method: string): boolean {
  const route = String.raw`(?<!backoffice)/${toPattern(tree)}/${toPattern(method)}(?![\w.-])`;
  return isMentioned(files, view, new RegExp(route, 'i'));
}

/** Whether a file in a tree's folder is a page. An editor may well open both by its route and in a sidebar. */
function isPage(files: OldFiles, view: string): boolean {
  const markup = files.textOf(view);
  return (
    PAGE_MARKUP.test(markup) ||
    !(MENU_DIALOG_MARKUP.test(markup) || isMentioned(files, view, mentionOf(view)))
  );
}

/** Whether any text in the same folder of `App_Plugins` as a view has a match. */
function isMentioned(files: OldFiles, view: string, mention: RegExp): boolean {
  const folder = files.folderOf(view);
  return files.paths.some((path) => path.startsWith(folder) && mention.test(files.textOf(path)));
}

function noteNoViews({ alias, area, controller, place }: OldTree, declared: Declarations): void {
  if (area)
    declared.note(
      `The tree ${alias} has no view in App_Plugins/${area}/backoffice/${alias} among these files. If its nodes open any, wrap that folder too.`,
      place,
    );
  else if (controller)
    declared.note(
      `The tree ${alias} has no [PluginController], so its views would be in /umbraco/views/${alias}. For 14+, copy them into the plugin, and give each with --routed-view <file>,tree=${alias}.`,
      place,
    );
}
