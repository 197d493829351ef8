import type { User } from '../../../services/current-user.js';
import { type Observed, Variable } from '../../../services/observed.js';
import { consume, type ModernUser, type UmbracoElement } from '../umbraco.js';

export function createCurrentUser(root: UmbracoElement): Observed<User | undefined> {
  const user = new Variable<User | undefined>(undefined);
  const alias = Symbol();
  consume(root, 'UmbCurrentUserContext', ({ currentUser }) =>
    root.observe(currentUser, (current) => user.set(current && toUser(current)), alias),
  );
  return user;
}

function toUser({ name, email, languageIsoCode, isAdmin, allowedSections }: ModernUser): User {
  return { name, email, language: languageIsoCode.toLowerCase(), isAdmin, sections: allowedSections };
}
