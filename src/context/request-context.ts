import { type Context, ContextEvent } from '@lit/context';
import { providersByHost } from './own-providers.js';

/** Asks for a context once. The answer is boxed, as `undefined` is a value that a provider may hold. */
export function requestContext<T>(element: Element, context: Context<unknown, T>): { value: T } | undefined {
  // An event would give the same answer, once the browser had worked out its path through every shadow root.
  const own = providersByHost.get(element)?.get(context);
  if (own) return { value: own.value as T };

  let answer: { value: T } | undefined;
  const callback = (value: T): void => {
    answer = { value };
  };
  element.dispatchEvent(new ContextEvent(context, element, callback));
  return answer;
}

/**
 * Gets a service that must be there, like `GetRequiredService` in .NET. Call it from `connectedCallback` or later.
 *
 * @param element - The element that needs the service, usually `this`.
 * @param context - The service's key, such as {@link httpContext}.
 * @returns The service that the nearest root provides.
 * @throws An `Error` that names the context, if nothing provides it or the element is not in the page.
 * @example
 * ```ts
 * const orders = await requireContext(this, httpContext).get<Order[]>('~/api/orders');
 * ```
 */
export function requireContext<T>(element: Element, context: Context<unknown, T>): T {
  const answer = requestContext(element, context);
  if (answer) return answer.value;
  const problem = element.isConnected
    ? 'no root above it provides that. Call SetContext on an ancestor, or list it in the "services" of litDirective'
    : 'is not in the page. Ask between connectedCallback and disconnectedCallback';
  throw new Error(`<${element.localName}> requires the context "${nameOf(context)}", but ${problem}.`);
}

function nameOf(context: unknown): string {
  const isPlainObject = typeof context === 'object' && context?.toString === Object.prototype.toString;
  return isPlainObject ? JSON.stringify(context) : String(context);
}
