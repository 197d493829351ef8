import { checkLevel, type Notifications } from '../../../services/notifications.js';
import { globalContext } from '../global-contexts.js';
import type { ControllerHost } from '../umbraco.js';

const COLORS = { success: 'positive', info: 'default', warning: 'warning', error: 'danger' };

/** Toasts from Umbraco's notification context. */
export function createNotifications(root: ControllerHost): Notifications {
  const context = globalContext(root, 'UmbNotificationContext');
  return {
    show(options) {
      checkLevel(options);
      const { level, headline, message, sticky } = options;
      const toast = context.then((toasts) =>
        toasts[sticky ? 'stay' : 'peek'](COLORS[level], { data: { headline, message } }),
      );
      // A toast that is closed before it has opened stays for good (uui-toast-notification.element.ts).
      const opened = toast.then(
        ({ element }) => new Promise((resolve) => element.addEventListener('opened', resolve)),
      );
      return {
        close() {
          void Promise.all([toast, opened]).then(([handle]) => handle.close());
        },
      };
    },
  };
}
