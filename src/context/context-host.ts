import type { Context } from '@lit/context';
import { provide } from './provide.js';
import type { ContextToken } from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

/** An element that hands services to itself and to everything inside it. */
export interface ContextHost {
  /**
   * Provides a service, before or after the element is connected. Calling it again for the same context replaces
   * the service and updates the subscribers.
   *
   * @param service - What consumers get.
   * @param context - A `@lit/context` key, or an Umbraco context token.
   * @param key - The service's name. It only appears in error messages.
   * @throws A `TypeError` if `context` is missing, which usually means a wrong import.
   */
  SetContext<T>(service: NoInfer<T>, context: Context<unknown, T> | ContextToken<T>, key?: string): void;
}

/** The class that `ContextHost(Base)` returns: `Base`, with its statics and protected members, and `SetContext`. */
export type WithContextHost<Base extends abstract new () => HTMLElement> = (new () => InstanceType<Base> &
  ContextHost) &
  Omit<Base, 'prototype'>;

/**
 * Adds `SetContext` to an element class.
 *
 * @param base - The class to extend, such as `LitElement`.
 * @returns A class for your element to extend.
 * @example
 * ```ts
 * class ShopRoot extends ContextHost(LitElement) {}
 * root.SetContext(cartService, cartContext);
 * ```
 */
export function ContextHost<Base extends abstract new () => HTMLElement>(base: Base): WithContextHost<Base> {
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
