import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import type { ControllerHost } from '../../../hosts/modern/umbraco.js';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import { treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { openOldAddresses } from './old-addresses.js';
import { registerWorkspace } from './register-workspace.js';

/** Makes the class that starts a plugin's routing along with the backoffice. */
export function defineRouting({ extensions }: Plugin): new (host: ControllerHost) => object {
  const views = extensions.filter(({ manifest }) => manifest.type === 'routedView');
  const entityTypes = new Set(views.map(({ manifest }) => treeEntityType(String(manifest.meta?.['tree']))));
  let hasStarted = false;
  return class extends UmbControllerBase {
    constructor(host: ControllerHost) {
      super(host);
      // Umbraco makes it again when a user signs in a second time.
      if (hasStarted) return;
      hasStarted = true;
      entityTypes.forEach(registerWorkspace);
      openOldAddresses((tree) => entityTypes.has(treeEntityType(tree)));
    }
  };
}
