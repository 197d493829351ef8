import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { createIds } from '../../../compat/angular/ids/create-ids.js';
import { pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { findCompanions } from '../../../hosts/modern/companions.js';
import { Root } from '../../../hosts/modern/root.js';
import type { ControllerHost } from '../../../hosts/modern/umbraco.js';
import type { Extension, Plugin } from '../../../hosts/shared/plugin.js';
import { requireServices } from '../../../services/backoffice-services.js';
import { MenuActions } from './menu-actions.js';
import type { Standing } from './standing.js';

/** What Umbraco gives a global context: the element of the whole backoffice. */
interface BackofficeHost extends ControllerHost {
  getHostElement(): HTMLElement;
}

/** The `api` of a global context. */
export type StarterClass = new (host: BackofficeHost) => object;

const standings = new WeakMap<Plugin, Standing>();

/**
 * Makes a global context that gives a plugin's trees and menus a root, and then starts them. Umbraco makes its
 * contexts again for a second sign-in, and then the root only moves.
 */
export function defineStarter(plugin: Plugin, start: (standing: Standing) => void): StarterClass {
  let hasStarted = false;
  return class extends UmbControllerBase {
    constructor(host: BackofficeHost) {
      super(host);
      const root = standings.get(plugin)?.root ?? createRoot(plugin);
      if (!root.isConnected) host.getHostElement().append(root);
      if (!hasStarted) start(standings.get(plugin) ?? createStanding(plugin, root));
      hasStarted = true;
    }
  };
}

function createStanding(plugin: Plugin, root: HTMLElement): Standing {
  const folder = plugin.name;
  const services = requireServices(root);
  const companions = findCompanions(folder);
  const standing = { folder, root, services, companions, ids: createIds(companions, () => services) };
  standings.set(plugin, standing);
  pageTrees().owners.set(folder.toLowerCase(), new MenuActions(standing));
  return standing;
}

/** It shows nothing. */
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
