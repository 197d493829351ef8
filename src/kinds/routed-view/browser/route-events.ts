import type { App } from '../../../compat/angular/app.js';
import { interceptDepartures } from '../../../hosts/modern/services/departures.js';
import { toOldUrl } from '../../../services/identifiers/tree-routes.js';
import { nearestRouteAt } from './addresses.js';
import { toRouteParams } from './route-params.js';
import { showsSameView } from './same-view.js';

/** What ngRoute's events say of a route. */
interface RouteState {
  readonly params: object;
}

/** Each app's latest route, which outlasts its view. */
const latestRoutes = new WeakMap<App, RouteState>();

/** Broadcasts the events of `$location` and ngRoute for a routed view, until a signal aborts. */
export class RouteEvents {
  readonly #app: App;
  /** What the plugin has already heard of the departure that is under way. Umbraco announces each one twice. */
  #heard: 'nothing' | 'location' | 'all' = 'nothing';

  constructor(app: App, signal: AbortSignal) {
    this.#app = app;
    interceptDepartures((_, destination) => !this.#mayLeave(destination), signal, showsSameView);
  }

  /** Says that the view's route has opened. */
  arrive(previousUrl: string): void {
    this.#app.$rootScope.$broadcast('$locationChangeSuccess', this.#absUrl, previousUrl);
    this.#announceRoute('$routeChangeSuccess');
  }

  /** Says that the route has changed while the view goes on. */
  update(): void {
    this.#announceRoute('$routeUpdate');
  }

  /** The next departure comes from `$location`, which has announced it by itself. */
  expectDeparture(): void {
    this.#hear('location');
  }

  get #absUrl(): string {
    return this.#app.injector.get('$location').absUrl();
  }

  #announceRoute(name: string): void {
    const app = this.#app;
    const current = { params: { ...app.injector.get<object>('$routeParams') } };
    this.#broadcast(name, current, latestRoutes.get(app));
    latestRoutes.set(app, current);
  }

  /** A view with a prompt of its own cancels one of these events, and later sends `$location` to the same place. */
  #mayLeave(destination: URL): boolean {
    if (this.#heard === 'all') return true;
    const route = nearestRouteAt(destination);
    const nextUrl = this.#absUrl.replace(/#.*/s, () => `#${toOldUrl(route)}`);
    const mayLeave =
      (this.#heard === 'location' || this.#broadcast('$locationChangeStart', nextUrl, this.#absUrl)) &&
      this.#broadcast('$routeChangeStart', { params: toRouteParams(route) }, latestRoutes.get(this.#app));
    this.#hear(mayLeave ? 'all' : 'nothing');
    return mayLeave;
  }

  #hear(what: 'nothing' | 'location' | 'all'): void {
    this.#heard = what;
    if (what !== 'nothing') setTimeout(() => this.#hear('nothing'));
  }

  /** Says whether no listener has cancelled the event. */
  #broadcast(name: string, ...args: unknown[]): boolean {
    const { $rootScope } = this.#app;
    $rootScope.$evalAsync();
    return !$rootScope.$broadcast(name, ...args).defaultPrevented;
  }
}
