import { type Context, createContext } from '@lit/context';

/** What a toast says. It is not the browser's `NotificationOptions`, so import the type. */
export interface NotificationOptions {
  /** Decides the toast's colour. */
  level: 'success' | 'info' | 'warning' | 'error';
  /** What happened, as plain text. */
  message: string;
  /** A few words before the message, as plain text. */
  headline?: string;
  /** Stays until the user or `close()` removes it. Other notifications go after a few seconds. */
  sticky?: boolean;
}

/** The backoffice's toasts. Get it with {@link notificationsContext}. */
export interface Notifications {
  /**
   * Shows a toast.
   *
   * @returns A handle that closes it.
   * @throws A `TypeError` for an unknown `level`.
   */
  show(options: NotificationOptions): {
    /** Removes the toast. Closing one that has gone does nothing. */
    close(): void;
  };
}

/**
 * Delivers the {@link Notifications} service.
 *
 * @example
 * ```ts
 * requireContext(this, notificationsContext).show({ level: 'success', message: 'The order is saved.' });
 * ```
 */
export const notificationsContext: Context<string, Notifications> = createContext(
  'umbraco-lit-bridge/notifications',
);

/** Throws for a level that the compiler would refuse, as many plugins are plain JavaScript. */
export function checkLevel({ level }: NotificationOptions): void {
  if (['success', 'info', 'warning', 'error'].includes(level)) return;
  throw new TypeError(`"${level}" is not a notification level. Use success, info, warning or error.`);
}
