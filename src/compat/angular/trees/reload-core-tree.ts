import { UmbRequestReloadChildrenOfEntityEvent } from '@umbraco-cms/backoffice/entity-action';
import { createTokenEvent, TOKEN_REQUEST } from '../../../context/tokens.js';
import type { ItemIds } from '../ids/item-ids.js';
import type { CoreTree } from './core-trees.js';
import { ROOT_ID, type TreeNode } from './tree-node.js';

/** The ids that the recycle bins have in a path on 8-13. */
const RECYCLE_BINS = ['-20', '-21'];

/** Has Umbraco load a node's children again, wherever it shows them. `element` is any in the backoffice. */
export async function reloadCoreChildren(
  { id, key }: Pick<TreeNode, 'id' | 'key'>,
  { entityType }: CoreTree,
  { element, ids }: { element: Element; ids: ItemIds },
): Promise<void> {
  const top = RECYCLE_BINS.includes(String(id)) ? 'recycle-bin-root' : String(id) === ROOT_ID && 'root';
  const event = new UmbRequestReloadChildrenOfEntityEvent(
    top
      ? { entityType: `${entityType}-${top}`, unique: null }
      : { entityType, unique: key ?? (await ids.keyOf(entityType, id)) },
  );
  const callback = (events: EventTarget | undefined): boolean => !!events?.dispatchEvent(event);
  const request = {
    contextAlias: 'UmbActionEventContext',
    apiAlias: 'default',
    stopAtContextMatch: true,
    callback,
  };
  element.dispatchEvent(createTokenEvent(TOKEN_REQUEST, request));
}
