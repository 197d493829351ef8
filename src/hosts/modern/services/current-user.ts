import type { User } from '../../../services/current-user.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { withGlobalContext } from '../global-contexts.js';
import type { ModernUser, UmbracoElement } from '../umbraco.js';

/** The signed-in user, from Umbraco's current user context. */
export function createCurrentUser(root: UmbracoElement): Observed<User | undefined> {
  const user = new WritableObserved<User | undefined>(undefined);
  const alias = Symbol();
  withGlobalContext(root, 'UmbCurrentUserContext', ({ currentUser }) =>
    root.observe(currentUser, (current) => user.set(current && toUser(current)), alias),
  );
  return user;
}

function toUser({ name, email, languageIsoCode, isAdmin, allowedSections }: ModernUser): User {
  return { name, email, language: languageIsoCode.toLowerCase(), isAdmin, sections: allowedSections };
}
