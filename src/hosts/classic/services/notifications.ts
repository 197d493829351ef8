import { escapeHtml } from '../../../dom/escape-html.js';
import { checkLevel, type Notifications } from '../../../services/notifications.js';
import { type Injector, type Toast, umbracoService } from '../umbraco.js';

const TOAST_MILLISECONDS = 10_000;

export function createNotifications(injector: Injector): Notifications {
  const service = umbracoService(injector, 'notificationsService');
  return {
    show(options) {
      checkLevel(options);
      const { level: type, headline, message, sticky = false } = options;
      // The headline is text and may not be empty. The message is HTML.
      const toast: Toast = headline
        ? { type, sticky, headline, message: escapeHtml(message) }
        : { type, sticky, headline: message };
      service.add(toast);
      const close = (): void => {
        // Asked to remove a toast that has gone, Umbraco removes the last one.
        const index = service.getCurrent().indexOf(toast);
        if (index >= 0) service.remove(index);
      };
      // Umbraco makes a long message sticky unasked.
      if (toast.sticky && !sticky) setTimeout(close, TOAST_MILLISECONDS);
      return { close };
    },
  };
}
