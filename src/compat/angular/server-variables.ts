import { fetchVariables } from '../../services/requests/companion.js';
import { sitePath } from './angular-plugin.js';
import type { App } from './app.js';
import type { SERVER_VARIABLES } from './supported.js';

/**
 * What a plugin's scripts expect in `Umbraco.Sys.ServerVariables` (BackOfficeServerVariables.cs), with its own.
 * What its C# sets for this user replaces what its manifest declares for everyone, as 8-13 have only the former.
 */
export async function loadServerVariables({ plugin, companions, services }: App): Promise<object> {
  const byPath: Record<(typeof SERVER_VARIABLES)[number], unknown> = {
    'application.applicationPath': sitePath(),
    'application.cacheBuster': plugin.version,
    isDebuggingEnabled: false,
    'umbracoSettings.appPluginsPath': `${sitePath()}App_Plugins`,
    'umbracoSettings.umbracoPath': new URL('.', document.baseURI).pathname.slice(0, -1),
  };
  const trees = Object.entries(byPath).map(([path, value]) =>
    path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value),
  );
  const answers = await Promise.all(companions.map((url) => fetchVariables(services.http, url)));
  const layers = [...trees, plugin.serverVariables, ...answers.map(({ variables }) => variables)];
  return layers.reduce(overlay, { umbracoUrls: {} }) as object;
}

const isDictionary = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && !Array.isArray(value);

/** Merges dictionaries. A list is replaced whole, where `angular.merge` would keep the end of a longer one. */
function overlay(below: unknown, above: unknown): unknown {
  if (!isDictionary(below) || !isDictionary(above)) return above;
  const merged = new Map(Object.entries(below));
  for (const [name, value] of Object.entries(above)) merged.set(name, overlay(merged.get(name), value));
  return Object.fromEntries(merged);
}
