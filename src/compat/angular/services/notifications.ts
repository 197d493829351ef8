import type { NotificationOptions } from '../../../services/notifications.js';
import type { App } from '../app.js';
import { createGuid } from '../globals.js';
import type { Service } from './service.js';

interface Notification {
  id?: string;
  headline?: string;
  message?: string;
  type?: string;
  sticky?: boolean;
  view?: string;
}

/** What a server puts in an answer's `notifications`. Its type is an index into SERVER_TYPES. */
interface ServerNotification {
  header?: string;
  message?: string;
  type?: number | string;
}

const SERVER_TYPES = ['success', 'info', 'error', 'success', 'warning'];
const LEVELS: readonly string[] = ['success', 'info', 'warning', 'error'];
const LIFETIME = 10_000;

/** The old toasts showed HTML, and the new ones show text. */
export const toText = (html: unknown): string =>
  new DOMParser().parseFromString(String(html ?? '').replace(/<br\s*\/?>/gi, ' '), 'text/html').body
    .textContent;

export function notificationsService(app: App): Service<'notificationsService'> {
  const current: Notification[] = [];
  const toasts = new WeakMap<Notification, { close(): void }>();

  function add(item: Notification): void {
    if (item.view) app.refuse('A notification with a view', 'Give it a message, or open an overlay.');
    const level = (LEVELS.includes(item.type ?? '') ? item.type : 'info') as NotificationOptions['level'];
    const [headline, message] = [String(item.headline ?? ''), toText(item.message)];
    const text = message ? { headline, message } : { message: headline };
    toasts.set(item, app.services.notifications.show({ level, ...text, sticky: item.sticky }));
    item.id = createGuid();
    current.push(item);
    if (!item.sticky) setTimeout(() => remove(item), LIFETIME);
  }

  function remove(which: Notification | number): void {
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
    showNotification: ({ type = 1, header, message }: ServerNotification) =>
      adding(SERVER_TYPES[Number(type)] ?? String(type).toLowerCase().replace('save', 'success'))(
        header,
        message,
      ),
  };
}

export function showNotificationsIn(app: App, answer: unknown): boolean {
  const { notifications } = Object(answer) as { notifications?: unknown };
  if (!Array.isArray(notifications)) return false;
  const service = app.injector.get<{ showNotification(item: unknown): void }>('notificationsService');
  notifications.forEach((item) => service.showNotification(item));
  return true;
}
