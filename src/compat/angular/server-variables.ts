import { oldWindow } from '../../page/modern/old-window.js';
import { type AngularPlugin, sitePath } from './angular-plugin.js';
import type { SERVER_VARIABLES } from './supported.js';

/** What a plugin's scripts expect in `Umbraco.Sys.ServerVariables` (BackOfficeServerVariables.cs), with its own. */
export function serverVariablesOf({ version, serverVariables }: AngularPlugin): object {
  const byPath: Record<(typeof SERVER_VARIABLES)[number], unknown> = {
    'application.applicationPath': sitePath(),
    'application.cacheBuster': version,
    isDebuggingEnabled: false,
    'umbracoSettings.appPluginsPath': `${sitePath()}App_Plugins`,
    'umbracoSettings.umbracoPath': new URL('.', document.baseURI).pathname.slice(0, -1),
  };
  const trees = Object.entries(byPath).map(([path, value]) =>
    path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
  );
  return oldWindow.angular.merge({ umbracoUrls: {} }, ...trees, serverVariables) as object;
}
