import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/** What every Umbraco version knows of a user. Their ids differ in kind between versions, so there is none. */
export interface User {
  readonly name: string;
  readonly email: string;
  /** The language of the user's backoffice in lower case, such as `en-us`. */
  readonly language: string;
  readonly isAdmin: boolean;
  /** Section aliases as Umbraco 14+ spells them, such as `Umb.Section.Content`. */
  readonly sections: readonly string[];
}

/** The signed-in user, `undefined` until loaded. */
export const currentUserContext: Context<string, Observed<User | undefined>> = createContext(
  'umbraco-lit-bridge/current-user',
);
