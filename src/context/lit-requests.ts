import type { Context, ContextEvent } from '@lit/context';

/** A `@lit/context` key, whatever it delivers. */
export type AnyContext = Context<unknown, unknown>;

/** The `context-request` event of `@lit/context`. */
export type LitRequest = ContextEvent<AnyContext>;

/** The element that asked. Older versions of `@lit/context` send no `contextTarget`. */
export const consumerOf = (request: LitRequest): Element =>
  request.contextTarget ?? request.composedPath()[0];
