import type { IModule } from 'angular';
import type { App } from '../app.js';
import { openRoute } from './open-route.js';

/** The part of AngularJS's `$browser` through which `$location` reads and sets the address (ng/browser.js). */
interface Browser {
  url(address?: string): unknown;
  state(): unknown;
  onUrlChange(): void;
  $$checkUrlChange(): void;
}

/** For each app, the path that stands for where the backoffice is. */
const homes = new WeakMap<App, string>();

/** The alias that the section on show had on 8-13. */
export function currentSection(): string {
  const name = /\/section\/([^/]+)/.exec(location.pathname)?.[1] ?? 'content';
  return { 'member-management': 'member', 'user-management': 'users' }[name] ?? name;
}

/** Gives `$location` an address of its own. With the real one, it would undo the backoffice's navigation. */
export function registerLocation(module: IModule, app: App): void {
  module.config([
    '$locationProvider',
    (provider: { hashPrefix(prefix: string): void }) => provider.hashPrefix(''),
  ]);
  module.decorator('$browser', [
    '$delegate',
    (browser: Browser) => {
      let address = new URL('.', document.baseURI).href;
      return Object.assign<Browser, Browser>(browser, {
        url(next) {
          if (!next) return address;
          address = next;
          return browser;
        },
        state: () => null,
        onUrlChange() {},
        $$checkUrlChange() {},
      });
    },
  ]);
  module.run([
    '$rootScope',
    '$location',
    () => {
      const $location = app.injector.get('$location');
      app.$rootScope.$on('$locationChangeSuccess', () => {
        const [path, home] = [$location.path(), homes.get(app)];
        Object.assign(app.injector.get<object>('$routeParams'), $location.search());
        if (!home || path === home) return;
        $location.path(home);
        openRoute(app, path);
      });
    },
  ]);
}

/** Makes `$routeParams` and `$location` describe the backoffice's page as Umbraco 8-13 would have. */
export function followBackoffice(app: App): void {
  const { current, culture } = app.edited;
  const section = currentSection();
  // On 8-13 the route of a new item has its parent's id.
  const isNumbered = typeof current?.id === 'number' && app.companions.length > 0;
  const id = isNumbered ? String(current.id || current.parentId) : current?.key;
  const route = current ? { section, tree: section, method: 'edit', id } : { section };
  const home = `/${Object.values(route).join('/')}`;
  const $location = app.injector.get('$location');
  if (homes.get(app) !== home) $location.url(home);
  homes.set(app, home);

  const params = app.injector.get<Record<string, unknown>>('$routeParams');
  for (const name of Object.keys(params)) Reflect.deleteProperty(params, name);
  Object.assign(params, $location.search(), route, {
    mculture: app.services.culture.value,
    cculture: culture,
  });
  if (current && location.pathname.includes('/create/')) params['create'] = 'true';
  if (isNumbered && current.id === 0) params['doctype'] = current.contentTypeAlias;
}
