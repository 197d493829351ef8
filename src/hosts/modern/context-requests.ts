// Requests for Umbraco's contexts that are answered at once, and leave no listener behind.
import { createTokenEvent, TOKEN_REQUEST } from '../../context/tokens.js';
import type { UmbracoContexts } from './umbraco.js';

/** Every context of a kind around an element, nearest first. */
export const contextsAround = <Alias extends keyof UmbracoContexts>(
  element: Element,
  alias: Alias,
): UmbracoContexts[Alias][] => request(element, alias, { stopsAtNearest: false });

/** The nearest context of a kind around an element. */
export const nearestContext = <Alias extends keyof UmbracoContexts>(
  element: Element,
  alias: Alias,
): UmbracoContexts[Alias] | undefined => request(element, alias, { stopsAtNearest: true })[0];

function request<Alias extends keyof UmbracoContexts>(
  element: Element,
  contextAlias: Alias,
  { stopsAtNearest }: { stopsAtNearest: boolean },
): UmbracoContexts[Alias][] {
  const found = new Set<UmbracoContexts[Alias]>();
  const callback = (context: UmbracoContexts[Alias] | undefined): boolean => {
    if (context) found.add(context);
    // A request that refuses each answer passes them all.
    return stopsAtNearest && !!context;
  };
  const fields = { contextAlias, apiAlias: 'default', stopAtContextMatch: stopsAtNearest, callback };
  element.dispatchEvent(createTokenEvent(TOKEN_REQUEST, fields));
  return [...found];
}
