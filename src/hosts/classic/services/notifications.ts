import { escapeHtml } from '../../../dom/escape-html.js';
import { checkLevel, type Notifications } from '../../../services/notifications.js';
import { type Injector, type Toast, umbracoService } from '../umbraco.js';

const TOAST_MILLISECONDS = 10_000;

/** Toasts from Umbraco's `notificationsService`. The quirks below are those of notifications.service.js. */
export function createNotifications(injector: Injector): Notifications {
  const service = umbracoService(injector, 'notificationsService');
  return {
    show(options) {
      checkLevel(options);
      const { level: type, headline, message, sticky = false } = options;
      // Umbraco needs a headline, and shows it as text. It shows the message as HTML.
      const toast: Toast = headline
        ? { type, sticky, headline, message: escapeHtml(message) }
        : { type, sticky, headline: message };
      service.add(toast);
      const close = (): void => {
        // Asked to remove a toast that has gone, Umbraco removes the last one.
        const index = service.getCurrent().indexOf(toast);
        if (index >= 0) service.remove(index);
      };
      // Umbraco makes a toast sticky if its message is over 200 characters.
      if (toast.sticky && !sticky) setTimeout(close, TOAST_MILLISECONDS);
      return { close };
    },
  };
}
