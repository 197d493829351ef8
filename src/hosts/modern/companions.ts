import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';

/**
 * The addresses of the C# companions that serve the plugin in a folder of `App_Plugins`. Each announces itself in
 * the same batch of manifests as the plugin, so a site without one costs no request.
 */
export function findCompanions(folder: string): string[] {
  const isOwn = (name: unknown): boolean => String(name).toLowerCase() === folder.toLowerCase();
  let urls: string[] = [];
  umbExtensionsRegistry
    .byType('litBridgeCompanion')
    .subscribe((manifests) => {
      urls = manifests.flatMap(({ meta: { url, plugins } = {} }) =>
        typeof url === 'string' && Array.isArray(plugins) && plugins.some(isOwn) ? url : [],
      );
    })
    .unsubscribe();
  return urls;
}
