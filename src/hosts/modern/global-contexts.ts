import { type ControllerHost, type UmbracoContexts, watchContext } from './umbraco.js';

/** The contexts that are the same wherever in the backoffice one asks. */
type GlobalAlias =
  | 'UmbAppLanguageContext'
  | 'UmbAuthContext'
  | 'UmbCurrentUserContext'
  | 'UmbIconRegistryContext'
  | 'UmbModalManagerContext'
  | 'UmbNotificationContext';

interface Provided {
  getHostElement?(): Element | undefined;
}

/** A request is an event that passes about a hundred elements, and a page of blocks has a root for each. */
const found = new Map<GlobalAlias, object>();

/** Calls back with a global context: at once if another root has asked before, and else when Umbraco answers. */
export function withGlobalContext<Alias extends GlobalAlias>(
  root: ControllerHost,
  alias: Alias,
  callback: (context: UmbracoContexts[Alias]) => void,
): void {
  const known = found.get(alias) as (UmbracoContexts[Alias] & Provided) | undefined;
  if (known?.getHostElement?.()?.isConnected) return callback(known);
  watchContext(root, alias, (context) => {
    found.set(alias, context);
    callback(context);
  });
}

/** A global context. The promise keeps it after the root has left the page, so that late work can finish. */
export function globalContext<Alias extends GlobalAlias>(
  root: ControllerHost,
  alias: Alias,
): Promise<UmbracoContexts[Alias]> {
  return new Promise((resolve) => withGlobalContext(root, alias, resolve));
}
