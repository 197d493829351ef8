import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import type { ControllerHost } from '../../../hosts/modern/umbraco.js';
import type { Plugin } from '../../../hosts/shared/plugin.js';
import { treeEntityType } from '../../../services/identifiers/tree-routes.js';
import { openOldAddresses } from './old-addresses.js';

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

/** Several plugins may have views of one tree. The first one's workspace shows them all. */
function registerWorkspace(entityType: string): void {
  const alias = `LitBridge.Workspace.${entityType}`;
  if (umbExtensionsRegistry.getByAlias(alias)) return;
  umbExtensionsRegistry.register({
    type: 'workspace',
    alias,
    name: alias,
    element: async () => ({ element: (await import('./workspace.js')).defineWorkspace(entityType) }),
    meta: { entityType },
  });
}
