import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { CORE_TREES } from '../../../compat/angular/trees/core-trees.js';
import { defineUnique } from '../../../dom/define-unique.js';
import type { ControllerHost } from '../../../hosts/modern/umbraco.js';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import type { Dialog } from '../../../services/dialogs.js';
import { MenuList } from '../../tree-controller/browser/menu-list.js';
import type { Standing } from '../../tree-controller/browser/standing.js';
import { defineStarter, type StarterClass } from '../../tree-controller/browser/standing-root.js';
import { type CoreEntity, fetchAddedItems } from './added-items.js';

/** Below all of Umbraco's own actions. */
const LAST = -1000;

/** The global context that adds the items of a plugin's `MenuRenderingNotification` handlers to Umbraco's menus. */
export function defineContext(plugin: Plugin): StarterClass {
  return defineStarter(plugin, (standing) => {
    for (const companion of standing.companions) addAction(companion, standing);
  });
}

/** A companion runs the handlers of all its plugins at once, so the first of them adds the action for all. */
function addAction(companion: string, standing: Standing): void {
  const alias = `LitBridge.EntityAction.${companion}`;
  if (umbExtensionsRegistry.getByAlias(alias)) return;

  class AddedItems extends MenuList implements CoreEntity {
    declare entityType: string;
    declare unique: string | null;
    override localization = standing.services.localization;
    override load = (): ReturnType<MenuList['load']> => fetchAddedItems(this, companion, standing);
  }
  defineUnique('added-menu-items', AddedItems);

  /** Umbraco shows a lone action as a button, which runs it in place of opening a menu. */
  class OpenAddedItems extends UmbControllerBase {
    readonly #entity: CoreEntity;

    constructor(host: ControllerHost, entity: CoreEntity) {
      super(host);
      this.#entity = entity;
    }

    async getHref(): Promise<undefined> {
      return undefined;
    }

    async execute(): Promise<void> {
      await standing.services.dialogs.open(standing.root, AddedItemsDialog, { data: this.#entity });
    }
  }

  class AddedItemsDialog extends HTMLElement {
    declare dialog: Dialog<CoreEntity, void>;

    connectedCallback(): void {
      const { entityType, unique } = this.dialog.data;
      this.replaceChildren(Object.assign(new AddedItems(), { entityType, unique, isWhole: true }));
      this.addEventListener('action-executed', this.dialog.cancel);
    }
  }
  defineUnique('added-menu-dialog', AddedItemsDialog);

  umbExtensionsRegistry.register({
    type: 'entityAction',
    alias,
    name: `Menu items from ${standing.folder}`,
    weight: LAST,
    forEntityTypes: CORE_TREES.flatMap(({ entityType }) => [entityType, `${entityType}-root`]),
    element: AddedItems,
    api: OpenAddedItems,
    meta: { label: '#general_actions', icon: 'icon-list' },
  });
}
