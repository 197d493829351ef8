// Where the URLs in a plugin's code lead.
import { type AngularPlugin, sitePath } from '../angular-plugin.js';

/** Resolves a path as the old backoffice did: `~/` is the site's root, and a relative one starts at the backoffice. */
export const toUrl = (path: string): URL => new URL(path.replace(/^~\//, sitePath()), document.baseURI);

/** Plugins join their URLs carelessly, and ASP.NET forgave doubled slashes. */
const tidyPath = ({ pathname }: URL): string => pathname.replace(/\/+/g, '/');

/** The rest of a controller's path after `/umbraco/`, if an address is one on this site. */
function controllerPath(url: URL): string | undefined {
  const backoffice = toUrl('.');
  const path = tidyPath(url);
  const rest = path.slice(backoffice.pathname.length);
  const isInside =
    url.origin === backoffice.origin && path.toLowerCase().startsWith(backoffice.pathname.toLowerCase());
  return isInside && /^(backoffice|api)\//i.test(rest) ? rest : undefined;
}

/** Whether an address is under this site's `/umbraco/backoffice/` or `/umbraco/api/`, where 8-13 route controllers. */
export const isController = (path: string): boolean =>
  URL.canParse(path, document.baseURI) && !!controllerPath(toUrl(path));

/** Where a request goes. Views get a cache buster, and the longest match in `angular.endpoints` redirects an API. */
export function addressOf({ version, endpoints }: AngularPlugin, path: string): URL {
  const url = toUrl(path);
  if (url.origin === location.origin && /\/App_Plugins\/.*\.html$/i.test(url.pathname))
    url.searchParams.set('umb__rnd', version);
  const controller = controllerPath(url);
  // The server reads the token only under "/umbraco/" in that letter case (ProcessRequestContextHandler.cs).
  if (controller) url.pathname = toUrl('.').pathname + controller;
  const href = url.origin + tidyPath(url) + url.search;
  const [moved] = Object.entries(endpoints)
    .map(([from, to]) => ({ from: toUrl(from).href.toLowerCase(), to }))
    .filter(({ from }) => href.toLowerCase().startsWith(from))
    .sort((a, b) => b.from.length - a.from.length);
  return moved ? new URL(toUrl(moved.to).href + href.slice(moved.from.length)) : url;
}
