import {
  type UmbEntityActionEvent,
  UmbRequestReloadChildrenOfEntityEvent,
  UmbRequestReloadStructureForEntityEvent,
} from '@umbraco-cms/backoffice/entity-action';
import { actionEvents } from '../../../compat/umbraco/action-events.js';
import type { MountPoint, Prepare } from '../../../hosts/classic/start.js';
import { ApiHost } from '../../../hosts/classic/umbraco-api/api-host.js';
import {
  allowedOf,
  type Group,
  type MenuItemDetails,
  readFacts,
} from '../../../hosts/classic/umbraco-api/details.js';
import { sidebarAt, translate } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { TreeNode } from '../../../page/classic/loader/sidebar.js';
import { followLinks } from '../../workspace/browser/classic-links.js';
import { createGroup, placeIn, toGroups } from './classic-groups.js';
import { Menus } from './classic-menus.js';
import { Nodes } from './classic-nodes.js';

/** Gives the loader the plugin's menus, for Umbraco's own sidebar to draw. */
export const offerTrees: Prepare = async (point) => {
  const sidebar = sidebarAt(point);
  if (!sidebar) return;
  await followLinks(point, undefined);
  const { plugin, root, scope, injector } = point;
  const host = root.appendChild(ApiHost.create(scope));
  /** Umbraco keeps a section's nodes under these keys, and asks again only when it has dropped them. */
  const menusByKey = new Map<string, Menus>();
  keepInStep(point, menusByKey);

  sidebar.addTrees = async (given, { section, cacheKey }) => {
    const items = allowedOf<MenuItemDetails>(plugin, 'menuItem', await readFacts(injector, section));
    const menus = new Menus(injector, section);
    menusByKey.set(`${cacheKey}/${section}`, menus);
    if (items.length === 0) return given;
    const sectionRoot = await toGroups(given, section, injector);
    const groups = new Map<string, TreeNode>();

    function groupFor(wanted: Group): TreeNode {
      const isOwn = 'alias' in wanted;
      const key = isOwn ? wanted.alias : '';
      const found = groups.get(key) ?? (isOwn ? undefined : findCoreGroup(sectionRoot, wanted.beside));
      if (found) return found;
      const group = createGroup(isOwn ? translate(root, wanted.label) : given.name, section);
      groups.set(key, Object.assign(group, { ulbWeight: isOwn ? wanted.weight : 100 }));
      placeIn(sectionRoot, [group]);
      return group;
    }

    // Umbraco's own trees do not wait for the plugin's server.
    const adding = items.map((item) => {
      const nodes = new Nodes(point, sidebar, section, groupFor(item.details.group), item.details.weight);
      return nodes.draw(menus.add(item, nodes, host));
    });
    void Promise.all(adding).then(() => markIn(point, menus));
    return sectionRoot;
  };
};

/** The group that has one of Umbraco's trees, or else the first that has any. */
function findCoreGroup({ children: groups = [] }: TreeNode, treeAlias: string): TreeNode | undefined {
  const having = (test: (tree: TreeNode) => boolean): TreeNode | undefined =>
    groups.find(({ children }) => children?.some(test));
  return (
    having(({ metaData }) => metaData.treeAlias === treeAlias) ?? having((tree) => !('ulbWeight' in tree))
  );
}

function markIn({ scope }: MountPoint, menus: Menus): void {
  menus.markActive().then(() => scope.$evalAsync(), console.warn);
}

/** Follows the address, a return to a section, and the events by which actions and workspaces report a change. */
function keepInStep(point: MountPoint, menusByKey: ReadonlyMap<string, Menus>): void {
  for (const name of ['$locationChangeSuccess', 'appState.treeState.changed']) {
    point.scope.$root.$on(name, (_, change: { key?: string }) => {
      if (change.key !== 'selectedNode') menusByKey.forEach((menus) => markIn(point, menus));
    });
  }
  for (const { TYPE } of [UmbRequestReloadChildrenOfEntityEvent, UmbRequestReloadStructureForEntityEvent]) {
    actionEvents().addEventListener(TYPE, (event) => {
      const request = event as UmbEntityActionEvent;
      const entity = { entityType: request.getEntityType(), unique: request.getUnique() };
      menusByKey.forEach((menus) =>
        menus.reload(entity, TYPE === UmbRequestReloadStructureForEntityEvent.TYPE),
      );
    });
  }
}
