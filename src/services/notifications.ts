import { type Context, createContext } from '@lit/context';

export interface NotificationOptions {
  level: 'success' | 'info' | 'warning' | 'error';
  /** Plain text. */
  message: string;
  /** Plain text. */
  headline?: string;
  /** Stays until the user or `close()` removes it. Other notifications go after a few seconds. */
  sticky?: boolean;
}

export interface Notifications {
  /** Shows a toast. Closing one that has gone does nothing. */
  show(options: NotificationOptions): { close(): void };
}

export const notificationsContext: Context<string, Notifications> = createContext(
  'umbraco-lit-bridge/notifications',
);

export function checkLevel({ level }: NotificationOptions): void {
  if (['success', 'info', 'warning', 'error'].includes(level)) return;
  throw new TypeError(`"${level}" is not a notification level. Use success, info, warning or error.`);
}
