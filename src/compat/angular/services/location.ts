import type { ILocationService, IModule } from 'angular';
import type { App } from '../app.js';
import { openRoute } from './open-route.js';
import { APP_SERVICE } from './router.js';

/** The part of AngularJS's `$browser` through which `$location` reads and sets the address (ng/browser.js). */
interface Browser {
  url(address?: string, isReplacing?: boolean): unknown;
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

/** `$location.url()`, except that a `%2F` in the path is encoded like any other text (ng/location.js). */
export const encodedUrl = ($location: ILocationService): string =>
  $location.url().replace(/[^?#]*/, () => encodeURIComponent($location.path()).replaceAll('%2F', '/'));

/** Gives `$location` an address of its own. With the real one, it would undo the backoffice's navigation. */
export function registerLocation(module: IModule, app: App): void {
  let isReplacing: boolean | undefined;
  module.value(APP_SERVICE, app);
  module.config([
    '$locationProvider',
    (provider: { hashPrefix(prefix: string): void }) => provider.hashPrefix(''),
  ]);
  module.decorator('$browser', [
    '$delegate',
    (browser: Browser) => {
      let address = new URL('.', document.baseURI).href;
      return Object.assign<Browser, Browser>(browser, {
        url(next, replace) {
          if (!next) return address;
          [address, isReplacing] = [next, replace];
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
        if (app.router) return app.router.open(isReplacing);
        const [url, home] = [encodedUrl($location), homes.get(app)];
        Object.assign(app.injector.get<object>('$routeParams'), $location.search());
        if (!home || $location.path() === home) return;
        setLocation(app, home);
        openRoute(app, url, isReplacing);
      });
    },
  ]);
}

/** Changes `$location` with no event, which the plugin's listeners would take for a departure. */
function setLocation({ injector }: App, url: string): void {
  injector.get<Browser>('$browser').url(injector.get('$location').url(url).absUrl());
}

/** Makes `$routeParams` and `$location` describe the backoffice's page as Umbraco 8-13 would have. */
export function followBackoffice(app: App): void {
  const { current, culture } = app.edited;
  const section = currentSection();
  // On 8-13 the route of a new item has its parent's id.
  const isNumbered = typeof current?.id === 'number' && app.companions.length > 0;
  const id = isNumbered ? String(current.id || current.parentId) : current?.key;
  const route = current ? { section, tree: section, method: 'edit', id } : { section };
  const home = app.router?.url ?? `/${Object.values(route).join('/')}`;
  const $location = app.injector.get('$location');
  if (app.router || homes.get(app) !== home) setLocation(app, home);
  homes.set(app, home);

  const params = app.injector.get<Record<string, unknown>>('$routeParams');
  for (const name of Object.keys(params)) Reflect.deleteProperty(params, name);
  const cultures = { mculture: app.services.culture.value, cculture: culture };
  Object.assign(params, cultures, $location.search(), app.router?.pathParams ?? route);
  if (app.router) return;
  if (current && location.pathname.includes('/create/')) params['create'] = 'true';
  if (isNumbered && current.id === 0) params['doctype'] = current.contentTypeAlias;
}
