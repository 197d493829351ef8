import { provide } from '../../../context/provide.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { entityContext } from '../../../services/entity.js';
import { extensionOf, type Plugin } from '../../shared/plugin.js';
import { Root } from '../root.js';
import { createEntity } from '../services/entity.js';

/** The element for a dashboard, a section or a workspace view. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class ViewRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);

    protected override prepare(): void {
      if (this.extension.manifest.type === 'workspaceView') provide(this, entityContext, createEntity(this));
    }
  }
  defineUnique(`${alias}-root`, ViewRoot);
  return ViewRoot;
}
