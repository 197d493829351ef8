import type { App } from '../app.js';
import { RELOAD_EVENT } from '../views/reload-event.js';
import { currentSection } from './location.js';
import type { Service } from './service.js';

/** The members of ngRoute's `$route` that views use. `reload` starts the view again. */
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
