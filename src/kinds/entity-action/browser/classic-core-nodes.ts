import {
  type UmbEntityActionEvent,
  UmbRequestReloadChildrenOfEntityEvent,
  UmbRequestReloadStructureForEntityEvent,
} from '@umbraco-cms/backoffice/entity-action';
import { actionEvents } from '../../../compat/umbraco/action-events.js';
import { navigationOf } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { Injector } from '../../../hosts/classic/umbraco.js';
import type { ActionTarget, TreeNode } from '../../../page/classic/loader/sidebar.js';
import { toKey } from '../../../services/identifiers/keys.js';

/** What a node of the content or the media tree is on 14+. The recycle bin, which has no UDI, is nothing. */
export function entityOf({ id, udi, nodeType, metaData }: TreeNode): ActionTarget | undefined {
  const type = (nodeType ?? metaData.treeAlias) === 'content' ? 'document' : 'media';
  if (String(id) === '-1') return { entityType: `${type}-root`, unique: null };
  return udi ? { entityType: type, unique: toKey(udi) } : undefined;
}

/** Lets an action have Umbraco reload the node whose menu was opened last, with the events of 14+. */
export function reloadOnRequest(injector: Injector, lastNode: () => TreeNode | undefined): void {
  for (const { TYPE } of [UmbRequestReloadChildrenOfEntityEvent, UmbRequestReloadStructureForEntityEvent]) {
    actionEvents().addEventListener(TYPE, (event) => {
      const request = event as UmbEntityActionEvent;
      const node = lastNode();
      const entity = node && entityOf(node);
      if (entity?.entityType !== request.getEntityType() || entity.unique !== request.getUnique()) return;
      const isOfParent = entity.unique && TYPE === UmbRequestReloadStructureForEntityEvent.TYPE;
      // The node of an editor's own Actions menu is in no tree.
      if (node?.parent || !entity.unique)
        void navigationOf(injector).reloadNode(isOfParent ? node!.parent!() : node!);
    });
  }
}
