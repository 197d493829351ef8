import type { Context, ContextEvent } from '@lit/context';
import {
  type ContextToken,
  createTokenEvent,
  isToken,
  TOKEN_PROVIDED,
  TOKEN_REQUEST,
  type TokenRequest,
} from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

/**
 * Lets @lit/context consume an Umbraco context token.
 *
 * ```ts
 * @consume({ context: contextOf(UMB_NOTIFICATION_CONTEXT), subscribe: true })
 * notifications?: UmbNotificationContext;
 * ```
 */
export function contextOf<T>(token: ContextToken<T>): Context<unknown, T> {
  keepUnansweredRequests();
  document.addEventListener('context-request', answerWithToken as EventListener, true);
  return token as unknown as Context<unknown, T>;
}

/** Answers an @lit/context request for a token. One that nobody answers travels on, and waits like any other. */
function answerWithToken(request: ContextEvent<Context<unknown, unknown>>): void {
  const { context: token, contextTarget, callback, subscribe } = request;
  if (!isToken(token)) return;
  const subscription = new AbortController();
  const unsubscribe = subscribe ? (): void => subscription.abort() : undefined;
  let current: unknown;
  const ask = (): void => {
    let found: unknown;
    // On 14, a destroyed provider may still answer, with nothing.
    const accept = (instance: unknown): boolean =>
      !!instance && (token.getDiscriminator?.()?.(instance) ?? true) && !!(found = instance);
    contextTarget.dispatchEvent(
      createTokenEvent(TOKEN_REQUEST, { ...token, stopAtContextMatch: true, callback: accept }),
    );
    if (found !== current) callback((current = found), unsubscribe);
  };
  ask();
  if (!current) return;
  request.stopImmediatePropagation();
  for (const type of subscribe ? [TOKEN_PROVIDED, 'umb:context-unprovided'] : []) {
    const onChange = (event: Event): unknown =>
      (event as TokenRequest).contextAlias === token.contextAlias && ask();
    addEventListener(type, onChange, { capture: true, signal: subscription.signal });
  }
}
