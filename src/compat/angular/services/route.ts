import type { App } from '../app.js';
import { RELOAD_EVENT } from '../views/reload-event.js';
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
      if (app.router) return app.router.updateParams(changes);
      const $location = app.injector.get('$location');
      $location.search({ ...($location.search() as object), ...changes });
      Object.assign(params, changes);
    },
  };
}
