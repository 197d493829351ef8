import { type Context, ContextConsumer } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import type { Subscribable, Unsubscribe } from '../observed.js';

/**
 * Consumes a service that changes, such as the current user or culture, and renders the host again when it does.
 *
 * @example
 * ```ts
 * #user = new ServiceController(this, currentUserContext);
 * render() { return html`Hello ${this.#user.service?.value?.name}`; }
 * ```
 */
export class ServiceController<T extends Subscribable> implements ReactiveController {
  #service: T | undefined;
  #unsubscribe: Unsubscribe | undefined;

  /**
   * Adds the controller to an element.
   *
   * @param host - The element to render again, usually `this`.
   * @param context - The service's key, such as {@link currentUserContext}.
   */
  constructor(host: ReactiveElement, context: Context<unknown, T>) {
    host.addController(this);
    new ContextConsumer(host, {
      context,
      subscribe: true,
      callback: (service) => {
        this.#unsubscribe?.();
        this.#service = service;
        this.#unsubscribe = service?.subscribe?.(() => host.requestUpdate());
      },
    });
  }

  /** The service, once a root has provided it. */
  get service(): T | undefined {
    return this.#service;
  }

  /** Lit calls this when the host leaves the page. The controller listens again when it returns. */
  hostDisconnected(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
