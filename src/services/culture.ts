import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/**
 * Delivers the content language chosen above the tree, such as `da-DK`. Its `value` is `undefined` until loaded.
 * For the language of the item being edited, use {@link entityContext}.
 */
export const cultureContext: Context<string, Observed<string | undefined>> = createContext(
  'umbraco-lit-bridge/culture',
);
