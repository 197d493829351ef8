import type { ContextProvider } from '@lit/context';
import type { AnyContext } from './lit-requests.js';

/** The providers that `provide` has put on each element, by context. */
export const providersByHost: WeakMap<Element, Map<unknown, ContextProvider<AnyContext>>> = new WeakMap();
