import { messageOf } from '../../../dom/problem.js';
import { createHttpHost } from '../../../hosts/modern/services/http.js';
import { createNotifications } from '../../../hosts/modern/services/notifications.js';
import type { ControllerHost, EditingWorkspace } from '../../../hosts/modern/umbraco.js';
import { findNewItem } from '../../../page/modern/new-item.js';
import {
  type ContentAppItem,
  type FactoryApp,
  fetchContentApps,
} from '../../../services/requests/companion.js';
import { createHttp } from '../../../services/requests/create-http.js';

/** The items that Umbraco 8-13 asked factories about, and that the companion can load. */
const ENTITY_TYPES: readonly string[] = ['document', 'media', 'member', 'document-type'];

/** A workspace's views ask at the same moment, and a load or a save makes each ask several times. */
const gathering = new WeakMap<EditingWorkspace, Promise<FactoryApp[]>>();
const GATHER_MS = 20;

function itemIn(workspace: EditingWorkspace): ContentAppItem | undefined {
  const [entityType, key, isNew] = [
    workspace.getEntityType(),
    workspace.getUnique?.(),
    workspace.getIsNew?.(),
  ];
  if (!ENTITY_TYPES.includes(entityType) || !key || isNew === undefined) return undefined;
  if (!isNew || entityType === 'document-type') return { entityType, key };
  const created = findNewItem();
  return created && { entityType, key, ...created };
}

/** The apps that the companions' factories return for a workspace's item. One that fails gives none, and says why. */
export function askFactories(
  host: ControllerHost,
  workspace: EditingWorkspace,
  companions: readonly string[],
): Promise<FactoryApp[]> {
  const http = createHttp(createHttpHost(host));
  const notifications = createNotifications(host);

  function giveNone(error: unknown): FactoryApp[] {
    console.error(error);
    notifications.show({ level: 'error', headline: 'A content app is hidden', message: messageOf(error) });
    return [];
  }

  async function ask(): Promise<FactoryApp[]> {
    await new Promise((resolve) => setTimeout(resolve, GATHER_MS));
    gathering.delete(workspace);
    const item = itemIn(workspace);
    if (!item) return [];
    return (
      await Promise.all(companions.map((url) => fetchContentApps(http, url, item).catch(giveNone)))
    ).flat();
  }
  if (!gathering.has(workspace)) gathering.set(workspace, ask());
  return gathering.get(workspace)!;
}
