import type { User } from '../../../services/current-user.js';
import { toClassicSection } from '../../../services/shared/sections.js';
import type { App } from '../app.js';
import type { Service } from './service.js';

export function userService(app: App): Service<'userService'> {
  function loaded(): User | Promise<User> {
    const { currentUser } = app.services;
    return (
      currentUser.value ??
      new Promise((resolve) => {
        const stop = currentUser.subscribe(() => currentUser.value && (stop(), resolve(currentUser.value)));
      })
    );
  }
  return {
    getCurrentUser: () =>
      app.promise(loaded).then(({ name, email, language, isAdmin, sections }) => ({
        name,
        email,
        locale: Intl.getCanonicalLocales(language)[0],
        // Umbraco 14+ tells the browser no group's alias, only whether the user is an administrator.
        userGroups: isAdmin ? ['admin'] : [],
        allowedSections: sections.map(toClassicSection),
        avatars: [],
      })),
  };
}
