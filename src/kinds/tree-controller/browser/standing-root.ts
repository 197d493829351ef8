import { createIds } from '../../../compat/angular/ids/create-ids.js';
import { pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { findCompanions } from '../../../hosts/modern/companions.js';
import { Root } from '../../../hosts/modern/root.js';
import type { Extension, Plugin } from '../../../hosts/shared/plugin.js';
import { requireServices } from '../../../services/backoffice-services.js';
import { MenuActions } from './menu-actions.js';
import type { Standing } from './standing.js';

/** What Umbraco gives a global context: the element of the whole backoffice. */
export interface BackofficeHost {
  getHostElement(): HTMLElement;
}

/** Puts a root that shows nothing into the backoffice, and lets the page run the plugin's menu items through it. */
export function standIn(host: BackofficeHost, plugin: Plugin): Standing {
  const folder = plugin.name;
  const { owners } = pageTrees();
  const known = owners.get(folder.toLowerCase())?.root;
  const root = known?.isConnected ? known : host.getHostElement().appendChild(createRoot(plugin));
  const services = requireServices(root);
  const companions = findCompanions(folder);
  const standing = { folder, root, services, companions, ids: createIds(companions, () => services) };
  owners.set(folder.toLowerCase(), new MenuActions(standing));
  return standing;
}

function createRoot(plugin: Plugin): HTMLElement {
  class StandingRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension: Extension = {
      manifest: { type: 'treeController', alias: `${plugin.name}-menus`, name: plugin.name },
      load: async () => ({ element: class extends HTMLElement {} }),
    };
  }
  defineUnique(`${plugin.name}-trees-root`, StandingRoot);
  return new StandingRoot();
}
