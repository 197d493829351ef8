import { toCoreNode } from '../../../compat/angular/trees/core-nodes.js';
import { CORE_TREES } from '../../../compat/angular/trees/core-trees.js';
import { type MenuOwner, pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { termOf } from '../../../compat/angular/trees/texts.js';
import type { MenuItem, NodeAnswer } from '../../../compat/angular/trees/tree-node.js';
import { messageOf } from '../../../dom/problem.js';
import { findCompanions } from '../../../hosts/modern/companions.js';
import { HttpError } from '../../../services/http.js';
import { serviceOf } from '../../tree-controller/browser/menu-actions.js';
import type { ShownMenu } from '../../tree-controller/browser/menu-list.js';
import type { Standing } from '../../tree-controller/browser/standing.js';

/** An item of one of Umbraco's own trees, or the root of one. */
export interface CoreEntity {
  readonly entityType: string;
  readonly unique: string | null;
}

const NO_ITEMS: ShownMenu = { menuItems: [], run: () => Promise.resolve() };

/** The items that the handlers of a companion's project add to the menu of one of Umbraco's nodes. */
export async function fetchAddedItems(
  { entityType, unique }: CoreEntity,
  companion: string,
  standing: Standing,
): Promise<ShownMenu> {
  const tree = CORE_TREES.find((core) => core.entityType === entityType.replace(/-root$/, ''))!;
  type Answer = { node: NodeAnswer; menuItems: MenuItem[] };
  try {
    const query = { tree: tree.alias, key: unique };
    const { node, menuItems } = await standing.services.http.get<Answer>(`${companion}menu`, { query });
    // The server has no name for a root.
    const { localization } = standing.services;
    node.name ??=
      termOf(localization, `treeHeaders_${tree.alias}`) ??
      termOf(localization, `sections_${tree.section}`) ??
      tree.alias;
    const run = async (action: MenuItem): Promise<void> =>
      (await ownerOf(action, companion, standing.folder)).run(action, toCoreNode(node, tree));
    return { menuItems: [...menuItems], run };
  } catch (cause) {
    // This user may not see the node, it is not saved yet, or the companion is from before it had menus.
    if (cause instanceof HttpError && [403, 404].includes(cause.status)) return NO_ITEMS;
    throw new Error(`The C# companion did not give this menu's other items. ${messageOf(cause)}`, { cause });
  }
}

/** Each plugin has its own AngularJS, so an item runs in the one that has its view or its service. */
async function ownerOf(action: MenuItem, companion: string, asker: string): Promise<MenuOwner> {
  const { owners } = pageTrees();
  const [, folder = ''] = /App_Plugins\/([^/]+)/i.exec(String(action.metaData?.['actionView'])) ?? [];
  const service = serviceOf(action);
  const served = [...owners].filter(([name]) => findCompanions(name).includes(companion));
  if (service && service !== 'umbracoMenuActions' && served.length > 1) {
    for (const [, owner] of served) if (await owner.hasService(service)) return owner;
  }
  return owners.get(folder.toLowerCase()) ?? owners.get(asker.toLowerCase())!;
}
