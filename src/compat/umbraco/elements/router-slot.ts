import { provide } from '../../../context/provide.js';
import { requestContext } from '../../../context/request-context.js';
import { createProblem, messageOf } from '../../../dom/problem.js';
import { type Observed, type Unsubscribe, WritableObserved } from '../../../services/observed.js';
import { createPage, matchRoute, type Route, type RouteMatch } from '../match-route.js';
import { routeContext, type RoutePosition } from '../own-workspace.js';

/** `<umb-router-slot>`: shows the route that fits the address. Imitates Umbraco 17's `router-slot.element.ts`. */
export default class RouterSlot extends HTMLElement {
  readonly #inner = new WritableObserved<RoutePosition>({ base: '', rest: '' });
  #outer: Observed<RoutePosition> | undefined;
  #routes: readonly Route[] = [];
  #match: RouteMatch | undefined;
  #stop: Unsubscribe | undefined;

  get routes(): readonly Route[] {
    return this.#routes;
  }

  set routes(routes: readonly Route[] | undefined) {
    this.#routes = routes ?? [];
    this.#follow();
  }

  get absoluteRouterPath(): string | undefined {
    return this.#outer?.value.base;
  }

  get localActiveViewPath(): string | undefined {
    return this.#match?.fragments.consumed;
  }

  get absoluteActiveViewPath(): string {
    return this.#inner.value.base;
  }

  connectedCallback(): void {
    this.style.cssText += ';display:block;height:100%';
    const around = this.parentElement ?? (this.parentNode as ShadowRoot).host;
    this.#outer = requestContext(around, routeContext)?.value;
    provide(this, routeContext, this.#inner);
    if (!this.#outer)
      return this.#show(createProblem('On Umbraco 8-13, a router works only in a workspace.'));
    this.#stop = this.#outer.subscribe(() => this.#follow());
    this.dispatchEvent(new Event('init'));
    this.#follow();
  }

  disconnectedCallback(): void {
    this.#stop?.();
    // A page that is only moved stays. Otherwise its contexts must end, or they would go on guarding against departures.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#match = this.#outer = undefined;
      this.#show();
    });
  }

  #follow(): void {
    const match = this.#outer && matchRoute(this.#routes, this.#outer.value.rest);
    if (!match) return;
    const identify = (one?: RouteMatch): unknown[] => [
      one?.route.path,
      one?.route.unique,
      one?.fragments.consumed,
    ];
    const isSame = identify(this.#match).every((part, index) => part === identify(match)[index]);
    if (isSame) {
      Object.assign(this.#match!, match);
      this.#passOn();
      return;
    }
    this.#match = match;
    this.#open(match).catch((error: unknown) => {
      console.error(error);
      this.#show(createProblem(`This page could not be shown: ${messageOf(error)}`));
    });
  }

  async #open(match: RouteMatch): Promise<void> {
    const { route } = match;
    const info = { match, slot: this };
    for (const guard of route.guards ?? []) if (!(await guard(info))) return;
    if (route.redirectTo !== undefined) {
      const base = route.redirectTo.startsWith('/') ? '.' : `${this.absoluteRouterPath}/`;
      return history.replaceState(null, '', base + route.redirectTo);
    }
    if (route.resolve) return void (await route.resolve(info));
    const page = await createPage(route.component);
    // The user may have moved on during each wait.
    if (this.#match === match) await route.setup?.(page, info);
    if (this.#match !== match) return;
    if (page !== this.firstChild) this.#show();
    this.#passOn();
    if (page !== this.firstChild) this.#show(page);
    this.dispatchEvent(new Event('change'));
  }

  #passOn(): void {
    const { consumed, rest } = this.#match!.fragments;
    this.#inner.set({ base: [this.absoluteRouterPath, consumed].filter(Boolean).join('/'), rest });
  }

  #show(...page: HTMLElement[]): void {
    (this.firstChild as { destroy?(): void } | null)?.destroy?.();
    this.replaceChildren(...page);
  }
}
