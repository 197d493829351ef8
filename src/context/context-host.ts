import type { Context } from '@lit/context';
import { provide } from './provide.js';
import type { ContextToken } from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

/** An element that hands services to itself and to everything inside it. */
export interface ContextHost {
  /**
   * Provides `service` under `context`, before or after connection. Calling it again for the same
   * context replaces the service and updates the subscribers.
   *
   * @param context An @lit/context key, or an Umbraco context token.
   * @param key The service's name. It only appears in error messages.
   */
  SetContext<T>(service: NoInfer<T>, context: Context<unknown, T> | ContextToken<T>, key?: string): void;
}

type ElementClass = abstract new () => HTMLElement;

/** Keeps the base's statics and protected members, without the `any[]` of the usual mixin signature. */
type WithContextHost<Base extends ElementClass> = (new () => InstanceType<Base> & ContextHost) &
  Omit<Base, 'prototype'>;

/**
 * Adds `SetContext` to an element class.
 *
 * ```ts
 * class ShopRoot extends ContextHost(LitElement) {}
 * root.SetContext(cartService, cartContext);
 * ```
 */
export function ContextHost<Base extends ElementClass>(base: Base): WithContextHost<Base> {
  class Host extends (base as unknown as typeof HTMLElement) implements ContextHost {
    constructor() {
      super();
      // Consumers may ask before the first SetContext.
      keepUnansweredRequests();
    }

    SetContext<T>(service: T, context: Context<unknown, T> | ContextToken<T>, key?: string): void {
      if (context === undefined || context === null) {
        throw new TypeError(
          `<${this.localName}>.SetContext got no context for ${key ?? 'a service'}. Call SetContext(service, context) and check the context's import.`,
        );
      }
      provide(this, context as Context<unknown, T>, service);
    }
  }
  return Host as unknown as WithContextHost<Base>;
}
