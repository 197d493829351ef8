import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';

/** Gives a tree its workspace. Several plugins may have views of one tree, and the first one's shows them all. */
export function registerWorkspace(entityType: string): void {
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
