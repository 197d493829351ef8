import type { User } from '../../../services/current-user.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { toModernSection } from '../../../services/identifiers/sections.js';
import { type ClassicUser, type Injector, umbracoService } from '../umbraco.js';

/** The signed-in user, loaded again after a login and after a change to their account. */
export function createCurrentUser(injector: Injector): Observed<User | undefined> {
  const user = new WritableObserved<User | undefined>(undefined);
  const events = umbracoService(injector, 'eventsService');
  function load(): void {
    umbracoService(injector, 'userService')
      .getCurrentUser()
      .then((current) => user.set(toUser(current)), console.warn);
  }

  events.on('app.authenticated', load);
  // This event says that the account has changed (security.interceptor.js). Umbraco then fetches the user again, but
  // does not say when it has, so this waits for that request to end.
  events.on('app.userRefresh', () => {
    const isFetching = (): boolean =>
      injector.get('$http').pendingRequests.some(({ url }) => /GetCurrentUser/i.test(url));
    const stop = injector.get('$rootScope').$watch(isFetching, (isFetchingNow, wasFetching) => {
      const hasEnded = wasFetching && !isFetchingNow;
      if (!hasEnded) return;
      stop();
      void injector.get('$timeout')(load);
    });
  });
  load();
  return user;
}

function toUser({ name, email, locale, userGroups, allowedSections }: ClassicUser): User {
  return {
    name,
    email,
    language: locale.toLowerCase().replace('_', '-'),
    isAdmin: userGroups?.includes('admin') ?? false,
    sections: allowedSections.map(toModernSection),
  };
}
