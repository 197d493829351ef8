import {
  UmbRequestReloadChildrenOfEntityEvent,
  UmbRequestReloadStructureForEntityEvent,
} from '@umbraco-cms/backoffice/entity-action';
import { actionEvents } from '../../../compat/umbraco/action-events.js';
import { createExtensionApiByAlias } from '../../../compat/umbraco/extensions.js';
import { requireContext } from '../../../context/request-context.js';
import { translate } from '../../../hosts/classic/umbraco-api/sidebar.js';
import type { ActionTarget } from '../../../page/classic/loader/sidebar.js';
import { dialogsContext } from '../../../services/dialogs.js';
import { formatTerm } from '../../../services/localization.js';

/** The `meta` of the kind `delete`. */
export interface DeleteMeta {
  readonly itemRepositoryAlias: string;
  readonly detailRepositoryAlias: string;
  readonly confirm?: { readonly headline?: string; readonly message?: string };
}

interface Repository {
  requestItems(uniques: unknown[]): Promise<{ data?: readonly { name: string }[] }>;
  delete(unique: unknown): Promise<{ error?: unknown }>;
}

/** The kind `reloadTreeItemChildren`. */
export function reloadChildren(entity: ActionTarget): void {
  actionEvents().dispatchEvent(new UmbRequestReloadChildrenOfEntityEvent(entity));
}

/**
 * The kind `delete`. Umbraco 17's class would ask without the item's name, for which the text of 8-13 has no place.
 *
 * @returns Whether the item is gone.
 */
export async function deleteItem(host: Element, entity: ActionTarget, meta: DeleteMeta): Promise<boolean> {
  const repository = (alias: string): Promise<Repository> => createExtensionApiByAlias(host, alias);
  const { data: [item] = [] } = await (
    await repository(meta.itemRepositoryAlias)
  ).requestItems([entity.unique]);
  if (!item) throw new Error('The item was not found. It may have been deleted already.');
  const { headline = '#actions_delete', message = '#defaultdialogs_confirmdelete %0%?' } = meta.confirm ?? {};
  const isConfirmed = await requireContext(host, dialogsContext).confirm({
    headline: translate(host, headline),
    message: formatTerm(message, translate(host, message), [item.name]),
    confirmLabel: translate(host, '#actions_delete'),
    danger: true,
  });
  // A repository that answers with an error has told the user.
  if (!isConfirmed || (await (await repository(meta.detailRepositoryAlias)).delete(entity.unique))?.error)
    return false;
  actionEvents().dispatchEvent(new UmbRequestReloadStructureForEntityEvent(entity));
  return true;
}
