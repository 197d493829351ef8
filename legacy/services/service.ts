import type { Injector } from '../injector.js';

/** Services look each other up when they need to, because several depend on one another through `$http`. */
export abstract class Service {
  readonly #injector: Injector;

  constructor(injector: Injector) {
    this.#injector = injector;
  }

  protected get injector(): Injector {
    return this.#injector;
  }
}
