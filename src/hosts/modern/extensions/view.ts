import { provide } from '../../../context/provide.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import { entityContext } from '../../../services/entity.js';
import { extensionOf, type Plugin } from '../../shared/plugin.js';
import { Root } from '../root.js';
import { createSavedView } from '../saving/saved-view.js';
import { createEntity } from '../services/entity.js';

/** The element for a dashboard, a section or a workspace view. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class ViewRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);

    protected override prepare(): void {
      if (this.extension.manifest.type !== 'workspaceView') return;
      provide(this, entityContext, createEntity(this));
      if (this.extension.angular) provide(this, savedPropertyContext, createSavedView(this, alias));
    }
  }
  defineUnique(`${alias}-root`, ViewRoot);
  return ViewRoot;
}
