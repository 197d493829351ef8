import type { Context } from '@lit/context';
import type { ContextToken } from './tokens.js';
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
  return token as unknown as Context<unknown, T>;
}
