import { defineUnique } from '../../../dom/define-unique.js';
import { Root } from '../../../hosts/modern/root.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';

/** The root of an element that needs nothing but the services, such as a dashboard. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class ViewRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);
  }
  defineUnique(`${alias}-root`, ViewRoot);
  return ViewRoot;
}
