import type { Context } from '@lit/context';
import type { LitRequest } from './lit-requests.js';
import {
  type ContextToken,
  createTokenEvent,
  isToken,
  TOKEN_PROVIDED,
  TOKEN_REQUEST,
  TOKEN_UNPROVIDED,
  type TokenInternals,
  type TokenRequest,
} from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

/**
 * Lets `@lit/context` consume one of Umbraco's contexts, so that a plain `LitElement` can use it.
 *
 * @param token - An Umbraco context token.
 * @returns A key for `@consume`, `ContextConsumer` or {@link requireContext}.
 * @example
 * ```ts
 * #notifications = new ContextConsumer(this, { context: contextOf(UMB_NOTIFICATION_CONTEXT), subscribe: true });
 * ```
 */
export function contextOf<T>(token: ContextToken<T>): Context<unknown, T> {
  keepUnansweredRequests();
  document.addEventListener('context-request', answerWithToken as EventListener, { capture: true });
  return token as unknown as Context<unknown, T>;
}

/** Answers Lit's request for a token. If Umbraco has no answer, the request travels on and waits like any other. */
function answerWithToken(request: LitRequest): void {
  const { context: token, contextTarget, callback, subscribe } = request;
  if (!isToken(token)) return;
  let current = requestInstance(contextTarget, token);
  if (!current) return;
  request.stopImmediatePropagation();
  if (!subscribe) return callback(current);

  const subscription = new AbortController();
  const unsubscribe = (): void => subscription.abort();
  const onProviderChange = (event: Event): void => {
    if ((event as TokenRequest).contextAlias !== token.contextAlias) return;
    const next = requestInstance(contextTarget, token);
    if (next === current) return;
    current = next;
    callback(current, unsubscribe);
  };
  for (const type of [TOKEN_PROVIDED, TOKEN_UNPROVIDED]) {
    addEventListener(type, onProviderChange, { capture: true, signal: subscription.signal });
  }
  callback(current, unsubscribe);
}

/** Asks once by Umbraco's protocol, as its own consumer would (context-consumer.ts). */
function requestInstance(consumer: Element, token: TokenInternals): unknown {
  const isWanted = token.getDiscriminator?.();
  let found: unknown;
  const callback = (instance: unknown): boolean => {
    // On 14, a destroyed provider keeps its listener, and answers with nothing (context-provider.ts).
    if (!instance) return false;
    if (isWanted && !isWanted(instance)) return false;
    found = instance;
    return true;
  };
  consumer.dispatchEvent(createTokenEvent(TOKEN_REQUEST, { ...token, stopAtContextMatch: true, callback }));
  return found;
}
