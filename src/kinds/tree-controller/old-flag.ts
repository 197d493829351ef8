import type { Declarations } from '../../tooling/model/declarations.js';
import { ViewFlag } from '../../tooling/model/view-flag.js';
import { UsageError } from '../../tooling/read/input-error.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { oldTrees } from './old-form.js';
import type { OldTree } from './old-tree.js';

const KEYS = ['section', 'controller', 'label', 'group', 'sortOrder'];
const ADDRESS = /^(~?\/?umbraco\/)?([\p{L}\d_-][\p{L}\d_.-]*(\/|$)){2,}$/iu;

/** The line of `--tree` in `--help`. */
export const TREE_FLAG_HELP = `  ${'--tree <alias>[,key=value]'.padEnd(34)} Keys: ${KEYS.join(', ')}.`;

/** Declares the tree of a `--tree`. For a tree that is declared already, it changes just the keys that it gives. */
export function addTreeFlag(declared: Declarations, text: string): void {
  // It is written as the flags for views are, with an alias in the file's place.
  const flag = new ViewFlag('tree', text, KEYS);
  const alias = flag.view;
  if (!/^[^/?#=,]+$/.test(alias))
    throw new UsageError(`--tree starts with the alias from the [Tree] attribute, not "${alias}".`);
  const trees = declared.entriesOf(oldTrees);
  const old = trees.find((tree) => sameText(tree.alias, alias));
  const controller = flag
    .one('controller', ADDRESS, 'an address such as backoffice/Shop/OrdersTree/')
    ?.replace(/^~?\/?umbraco\//i, '')
    .replace(/\/?$/, '/');
  const sortOrder = flag.one('sortOrder', /^-?\d{1,9}$/, 'a whole number');
  const tree: OldTree = {
    ...(old ?? { alias, from: 'flag', isSingleNode: false, isInSidebar: true }),
    section: flag.one('section') ?? old?.section,
    controller: controller ?? old?.controller,
    area: old?.area ?? /^backoffice\/(?!api\/)([^/]+)\/./i.exec(controller ?? '')?.[1],
    label: flag.one('label') ?? old?.label,
    group: flag.one('group') ?? old?.group,
    sortOrder: Number(sortOrder ?? old?.sortOrder ?? 0),
  };
  if (old) trees[trees.indexOf(old)] = tree;
  else if (tree.section && tree.controller) trees.push(tree);
  else
    throw new UsageError(
      `No C# that was read declares the tree ${alias}. Give its section and its controller's address, as in --tree ${alias},section=settings,controller=backoffice/Shop/OrdersTree/`,
    );
}
