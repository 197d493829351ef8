import { type Context, createContext } from '@lit/context';
import type { Observed } from './observed.js';

/** What every Umbraco version knows of a user. Their ids differ in kind between versions, so there is none. */
export interface User {
  /** The name that the backoffice shows. */
  readonly name: string;
  /** The user's email address. */
  readonly email: string;
  /** The language of the user's backoffice in lower case, such as `en-us`. */
  readonly language: string;
  /** Whether the user is in the administrators' group. Use it to hide controls, and check again on the server. */
  readonly isAdmin: boolean;
  /** The sections that the user may open, as Umbraco 14+ spells them, such as `Umb.Section.Content`. */
  readonly sections: readonly string[];
}

/**
 * Delivers the signed-in {@link User}. Its `value` is `undefined` until loaded, so read it through a
 * {@link ServiceController}.
 */
export const currentUserContext: Context<string, Observed<User | undefined>> = createContext(
  'umbraco-lit-bridge/current-user',
);
