import { type Context, ContextEvent } from '@lit/context';

/** Asks once. The answer is boxed, as `undefined` is a value that a provider may hold. */
export function requestContext<T>(element: Element, context: Context<unknown, T>): { value: T } | undefined {
  let answer: { value: T } | undefined;
  element.dispatchEvent(new ContextEvent(context, element, (value) => (answer = { value })));
  return answer;
}

/**
 * Returns the service that the nearest root provides, or throws an error that names the context.
 * Call it from `connectedCallback` or later.
 */
export function requireContext<T>(element: Element, context: Context<unknown, T>): T {
  const answer = requestContext(element, context);
  if (answer) return answer.value;
  const name =
    typeof context === 'object' && context?.toString === Object.prototype.toString
      ? JSON.stringify(context)
      : String(context);
  const fix = element.isConnected
    ? 'no root above it provides that. Call SetContext on an ancestor, or list it in the "services" of litDirective'
    : 'is not in the page. Ask between connectedCallback and disconnectedCallback';
  throw new Error(`<${element.localName}> requires the context "${name}", but ${fix}.`);
}
