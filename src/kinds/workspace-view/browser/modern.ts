import { provide } from '../../../context/provide.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { Root } from '../../../hosts/modern/root.js';
import { createSavedView } from '../../../hosts/modern/saving/saved-view.js';
import { createEntity } from '../../../hosts/modern/services/entity.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import { entityContext } from '../../../services/entity.js';

/** The root of a workspace view, which also provides the open item. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class WorkspaceViewRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);

    protected override prepare(): void {
      provide(this, entityContext, createEntity(this));
      if (this.extension.angular) provide(this, savedPropertyContext, createSavedView(this, alias));
    }
  }
  defineUnique(`${alias}-root`, WorkspaceViewRoot);
  return WorkspaceViewRoot;
}
