import { toSegment } from '../../../compat/umbraco/segments.js';
import { requireContext } from '../../../context/request-context.js';
import type { MountPoint, Prepare } from '../../../hosts/classic/start.js';
import { ApiHost } from '../../../hosts/classic/umbraco-api/api-host.js';
import {
  type ActionDetails,
  allowedOf,
  type Detailed,
  readFacts,
} from '../../../hosts/classic/umbraco-api/details.js';
import { navigationOf, sidebarAt, translate } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { ActionTarget, MenuItem, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { withoutColor } from '../../../services/icons.js';
import { notificationsContext } from '../../../services/notifications.js';
import { followLinks } from '../../workspace/browser/classic-links.js';
import { entityOf, reloadOnRequest } from './classic-core-nodes.js';
import { deleteItem, type DeleteMeta, reloadChildren } from './classic-kinds.js';

type Action = Detailed<ActionDetails>;

interface ActionApi {
  getHref?(): Promise<string | undefined>;
  execute(): Promise<void>;
}

/** Gives the loader the plugin's actions, for Umbraco's own context menu to show. */
export const offerActions: Prepare = async (point) => {
  const sidebar = sidebarAt(point);
  if (!sidebar) return;
  await followLinks(point, undefined);
  const { plugin, injector } = point;
  const isFor = (action: Action, { entityType }: ActionTarget): boolean =>
    action.details?.entityTypes?.includes(entityType);

  async function actionsFor(entity: ActionTarget, section: string): Promise<MenuItem[]> {
    const facts = await readFacts(injector, section);
    return ['entityAction', 'entityCreateOptionAction']
      .flatMap((type) => allowedOf<ActionDetails>(plugin, type, facts))
      .filter((action) => isFor(action, entity))
      .sort((a, b) => b.details.weight - a.details.weight)
      .map((action) => toMenuItem(point, action, entity));
  }

  sidebar.actionsFor = actionsFor;
  sidebar.hasActions = (entity) => (plugin.extensions as Action[]).some((action) => isFor(action, entity));
  let lastNode: TreeNode | undefined;
  reloadOnRequest(injector, () => lastNode);
  sidebar.actionsForNode = async (node) => {
    lastNode = node;
    const entity = entityOf(node);
    return entity ? actionsFor(entity, injector.get('$location').path().split('/')[1]!) : [];
  };
};

function toMenuItem(point: MountPoint, action: Action, entity: ActionTarget): MenuItem {
  const { manifest, details } = action;
  // Umbraco 8 reads `cssclass` and 13 `icon`. Both put `icon-` before it.
  const icon = withoutColor(details.icon).replace(/^icon-/, '');
  const item = {
    name: translate(point.root, details.label),
    alias: manifest.alias,
    icon,
    cssclass: icon,
    useLegacyIcon: true,
    opensDialog: manifest.meta?.['additionalOptions'] ?? details.kind === 'delete',
    metaData: { jsAction: 'ulbMenu.run' },
    ulbRun: () => void run(point, action, entity),
  };
  return item;
}

async function run(
  { root, scope, injector }: MountPoint,
  action: Action,
  entity: ActionTarget,
): Promise<void> {
  const { manifest, details } = action;
  navigationOf(injector).hideNavigation();
  // An action may go on after `execute`, as with a modal that it does not wait for, so its host stays.
  const host = root.appendChild(ApiHost.create(scope));
  try {
    if (details.kind === 'reloadTreeItemChildren') reloadChildren(entity);
    else if (details.kind === 'delete') {
      if (await deleteItem(host, entity, manifest.meta as object as DeleteMeta)) leave(injector, entity);
    } else {
      const api = await host.createApi<ActionApi>(action, { ...entity, meta: manifest.meta });
      const href = await api?.getHref?.();
      if (href) host.appendChild(Object.assign(document.createElement('a'), { href })).click();
      else await api?.execute();
    }
  } catch (error) {
    // A modal that the user closes rejects too, but never with an Error.
    if (error instanceof Error) {
      console.error(error);
      requireContext(root, notificationsContext).show({ level: 'error', message: error.message });
    }
  }
  scope.$evalAsync();
}

/** As with Umbraco's own trees, the editor of a deleted item closes. */
function leave(injector: MountPoint['injector'], { entityType, unique }: ActionTarget): void {
  const $location = injector.get('$location');
  const path = `${$location.path()}/`;
  if (path.includes(`/workspace/${entityType}/edit/${toSegment(String(unique))}/`))
    $location.path(path.split('/')[1]!);
}
