import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/** The content language chosen above the tree, such as `da-DK`. It is `undefined` until loaded. */
export const cultureContext: Context<string, Observed<string | undefined>> = createContext(
  'umbraco-lit-bridge/culture',
);
