import type { IModule } from 'angular';
import { toClassicSection, toModernSection } from '../../../services/identifiers/sections.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';
import { RELOAD_EVENT } from '../views/reload-event.js';
import type { Service } from './service.js';

interface Browser {
  url(address?: string): unknown;
  state(): unknown;
  onUrlChange(): void;
  $$checkUrlChange(): void;
}

/** For each app, the path that stands for where the backoffice is. */
const homes = new WeakMap<App, string>();

function currentSection(): string {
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
        url: (next) => (next ? ((address = next), browser) : address),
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
  const route = current ? { section, tree: section, method: 'edit', id: current.key } : { section };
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
}

/** Opens what an old route such as `/content/content/edit/<key>` stands for. */
export function openRoute(app: App, route: string): void {
  const { navigation } = app.services;
  const [section = '', tree, method, id] = route.replace(/^!?\/*|[?#].*/g, '').split('/');
  const key = decodeURIComponent(id ?? '');
  async function open(): Promise<void> {
    if (!tree) return navigation.openSection(toModernSection(toClassicSection(section)));
    if (tree === 'content' && method === 'edit') return navigation.openDocument(key);
    if (tree === 'media' && method === 'edit') return navigation.openMedia(key);
    throw new UnsupportedError(`The route ${route}`, 'Only sections, documents and media can be opened.');
  }
  open().catch((error: unknown) => app.report(error));
}

export function $route(app: App): Service<'$route'> {
  const params = app.injector.get<object>('$routeParams');
  return {
    current: { params },
    reload() {
      const event = new Event(RELOAD_EVENT, { bubbles: true, composed: true, cancelable: true });
      // The view in use may be a dialog, which is not what reloads.
      for (const view of app.views.shown) if (!event.defaultPrevented) view.dispatchEvent(event);
      if (!event.defaultPrevented)
        app.refuse('$route.reload() in a view inside Lit', 'Load the data again instead.');
    },
    updateParams(changes: Record<string, string>) {
      const $location = app.injector.get('$location');
      $location.search({ ...($location.search() as object), ...changes });
      Object.assign(params, changes);
    },
  };
}

/** No tree or menu of the old kind is ever open, which is a state that Umbraco 8-13 also describe with `null`. */
export const appState = (): Service<'appState'> => ({
  getSectionState: (key: string) => (key === 'currentSection' ? currentSection() : null),
  getGlobalState: (key: string) => (key === 'isReady' ? true : null),
  getMenuState: () => null,
  getTreeState: () => null,
});

/** Umbraco 14+ keeps its tree in step with the page, and closes its menus, by itself. */
export const navigationService = (app: App): Service<'navigationService'> => ({
  syncTree: ({ activate }: { activate?: boolean } = {}) => app.$q.resolve({ node: null, activate }),
  hideDialog() {},
  hideMenu() {},
  hideNavigation() {},
});
