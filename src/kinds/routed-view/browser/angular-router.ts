import type { ILocationService, IScope } from 'angular';
import type { App } from '../../../compat/angular/app.js';
import { encodedUrl, followBackoffice } from '../../../compat/angular/services/location.js';
import { openRoute } from '../../../compat/angular/services/open-route.js';
import type { Router } from '../../../compat/angular/services/router.js';
import { type OldRoute, toOldUrl } from '../../../services/identifiers/tree-routes.js';
import { routeAt } from './addresses.js';
import { RouteEvents } from './route-events.js';
import type { RoutedMeta } from './route-params.js';
import { showsSameView } from './same-view.js';

/** Does for one life of a routed view what ngRoute does on 8-13. The browser's address is what counts. */
class AngularRouter implements Router {
  readonly #app: App;
  readonly #$location: ILocationService;
  readonly #events: RouteEvents;
  readonly #meta: RoutedMeta;
  #address = new URL(location.href);
  #route: OldRoute;
  /** The route on show, as `$location` spells it. */
  #spelling = '';

  constructor(app: App, route: OldRoute, meta: RoutedMeta, signal: AbortSignal) {
    this.#app = app;
    this.#$location = app.injector.get('$location');
    this.#events = new RouteEvents(app, signal);
    this.#meta = meta;
    this.#route = route;
    addEventListener('changestate', () => this.#followAddress(), { signal });
  }

  get url(): string {
    return toOldUrl({ ...this.#route, tree: this.#meta.tree });
  }

  get pathParams(): object {
    const { section, method, id } = this.#route;
    return { section, tree: this.#meta.tree, method, ...(id && { id }) };
  }

  /** Gives `$location` and `$routeParams` the view's route, and says so. */
  start(): void {
    const previousUrl = this.#$location.absUrl();
    this.#describeRoute();
    this.#events.arrive(previousUrl);
  }

  open(isReplacing?: boolean): void {
    const [wanted, { href }] = [encodedUrl(this.#$location), location];
    if (wanted === this.#spelling) return;
    this.#events.expectDeparture();
    openRoute(this.#app, wanted, isReplacing);
    // The user is being asked about unsaved changes, or the destination has to be looked up first.
    if (location.href === href) this.#describeRoute();
  }

  updateParams(changes: Readonly<Record<string, unknown>>): void {
    const search = { ...(this.#$location.search() as object), ...this.pathParams, ...changes };
    const path = Object.keys(this.pathParams).map((name) => {
      const value = search[name] ?? '';
      Reflect.deleteProperty(search, name);
      return value;
    });
    this.#$location.path(path.join('/')).search(search);
  }

  #followAddress(): void {
    const [from, to] = [this.#address, new URL(location.href)];
    if (from.href === to.href || !showsSameView(from, to)) return;
    this.#address = to;
    this.#route = routeAt(to)!;
    this.#describeRoute();
    this.#events.update();
  }

  #describeRoute(): void {
    const { pathname, search, hash } = location;
    // Code that cuts `location.href` at its first `?` would take a bare `#` for the end of the id.
    if (this.#meta.queryInHash && search)
      History.prototype.replaceState.call(history, history.state, '', `${pathname}?#${search}${hash}`);
    followBackoffice(this.#app);
    this.#spelling = encodedUrl(this.#$location);
  }
}

/** Routes a plugin's AngularJS for as long as a view's scope lasts. */
export function startRouter(app: App, scope: IScope, meta: RoutedMeta): void {
  const route = routeAt(location);
  if (!route) return;
  const life = new AbortController();
  const router = new AngularRouter(app, route, meta, life.signal);
  app.router = router;
  router.start();
  scope.$on('$destroy', () => {
    life.abort();
    if (app.router !== router) return;
    app.router = undefined;
    // What the view gave to `editorState.set` ends with its route (editorstate.service.js).
    app.edited.current = null;
    followBackoffice(app);
  });
}
