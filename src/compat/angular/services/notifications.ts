import type { NotificationOptions } from '../../../services/notifications.js';
import type { App } from '../app.js';
import { createGuid } from '../../../page/modern/built-ins.js';
import type { Service } from './service.js';

interface NotificationItem {
  id?: string;
  headline?: string;
  message?: string;
  type?: string;
  sticky?: boolean;
  view?: string;
}

/** What a server puts in an answer's `notifications`. Its type is a number or a name. */
interface ServerNotification {
  header?: string;
  message?: string;
  type?: number | string;
}

/** The toast for each value of Umbraco 13's `NotificationStyle.cs`. The first is `Save`. */
const SERVER_TYPES = ['success', 'info', 'error', 'success', 'warning'];
const LEVELS: readonly string[] = ['success', 'info', 'warning', 'error'];
const LIFETIME = 10_000;

/** The text in some HTML. The toasts of 8-13 showed HTML, and the host's show text. */
export const toText = (html: unknown): string =>
  new DOMParser().parseFromString(String(html ?? '').replace(/<br\s*\/?>/gi, ' '), 'text/html').body
    .textContent;

/** The host's toasts, behind the list of Umbraco 13's `notifications.service.js`. */
export function notificationsService(app: App): Service<'notificationsService'> {
  const current: NotificationItem[] = [];
  const toasts = new WeakMap<NotificationItem, { close(): void }>();

  function add(item: NotificationItem): void {
    if (item.view) app.refuse('A notification with a view', 'Give it a message, or open an overlay.');
    const level = (LEVELS.includes(item.type ?? '') ? item.type : 'info') as NotificationOptions['level'];
    const headline = String(item.headline ?? '');
    const message = toText(item.message);
    const text = message ? { headline, message } : { message: headline };
    toasts.set(item, app.services.notifications.show({ level, ...text, sticky: item.sticky }));
    item.id = createGuid();
    current.push(item);
    if (!item.sticky) setTimeout(() => remove(item), LIFETIME);
  }

  function remove(which: NotificationItem | number): void {
    const item = typeof which === 'number' ? current[which] : which;
    if (!item || !current.includes(item)) return;
    current.splice(current.indexOf(item), 1);
    toasts.get(item)?.close();
  }

  const adding = (type: string) => (headline?: string, message?: string) => add({ type, headline, message });
  return {
    add,
    remove,
    current,
    getCurrent: () => current,
    removeAll: () => [...current].forEach(remove),
    success: adding('success'),
    info: adding('info'),
    warning: adding('warning'),
    error: adding('error'),
    showNotification({ type = 1, header, message }: ServerNotification) {
      const level = SERVER_TYPES[Number(type)] ?? String(type).toLowerCase().replace('save', 'success');
      add({ type: level, headline: header, message });
    },
  };
}

/** Shows the `notifications` in a server's answer, and tells whether it had such a list. */
export function showNotificationsIn(app: App, answer: unknown): boolean {
  const { notifications } = Object(answer) as { notifications?: unknown };
  if (!Array.isArray(notifications)) return false;
  const service = app.injector.get<{ showNotification(item: unknown): void }>('notificationsService');
  notifications.forEach((item) => service.showNotification(item));
  return true;
}
