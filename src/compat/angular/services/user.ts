import type { User } from '../../../services/current-user.js';
import { fetchVariables } from '../../../services/requests/companion.js';
import { getByKeys } from '../../../services/requests/management-api.js';
import { toClassicSection } from '../../../services/identifiers/sections.js';
import { loadOnce } from '../../../services/load-once.js';
import type { App } from '../app.js';
import { ifAllowed, MANAGEMENT_API } from './nodes.js';
import type { Service } from './service.js';

async function fetchClassicUser(
  { services: { http }, companions: [companion] }: App,
  { name, email, language, isAdmin, sections }: User,
): Promise<object> {
  const [current, fromCompanion] = await Promise.all([
    ifAllowed(http.get<{ id: string; userGroupIds?: { id: string }[] }>(`${MANAGEMENT_API}user/current`)),
    // Another user may have signed in since the plugin started.
    companion ? fetchVariables(http, companion) : undefined,
  ]);
  const keys = current?.userGroupIds?.map(({ id }) => id);
  const groups = keys && (await getByKeys<{ alias: string }>(http, `${MANAGEMENT_API}item/user-group`, keys));
  return {
    id: fromCompanion ? fromCompanion.userId : current?.id,
    key: current?.id,
    name,
    email,
    locale: Intl.getCanonicalLocales(language)[0],
    // Umbraco 14 does not tell users their groups, only whether they are administrators.
    userGroups: groups?.map(({ alias }) => alias) ?? (isAdmin ? ['admin'] : []),
    allowedSections: sections.map(toClassicSection),
    avatars: [],
  };
}

/** The current user, as `getCurrentUser` in Umbraco 13's `user.service.js` gives it. */
export function userService(app: App): Service<'userService'> {
  /** Views ask often, so an answer is kept until the user changes, as on 8-13. */
  const answers = new Map<string, Promise<object>>();

  function waitForUser(): User | Promise<User> {
    const { currentUser } = app.services;
    return (
      currentUser.value ??
      new Promise((resolve) => {
        const stop = currentUser.subscribe(() => {
          if (!currentUser.value) return;
          stop();
          resolve(currentUser.value);
        });
      })
    );
  }

  async function current(): Promise<object> {
    const user = await waitForUser();
    return loadOnce(answers, JSON.stringify(user), () => fetchClassicUser(app, user));
  }
  return { getCurrentUser: () => app.promise(current) };
}
