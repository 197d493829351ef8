import { requireContext } from '../../../context/request-context.js';
import { type NotificationOptions, notificationsContext } from '../../../services/notifications.js';

const LEVELS: Readonly<Record<string, NotificationOptions['level']>> = {
  positive: 'success',
  warning: 'warning',
  danger: 'error',
};

interface PeekOptions {
  readonly data?: { readonly headline?: string; readonly message: string };
  readonly duration?: number | null;
}

/** Imitates `peek` and `stay` of Umbraco 17's `notification.context.ts`. */
export function createNotificationContext(root: Element): object {
  const notifications = requireContext(root, notificationsContext);
  function peek(color: string, { data, duration }: PeekOptions): object {
    // A toast with a duration of its own is closed below, and one with `null` stays.
    const sticky = duration !== undefined;
    const toast = notifications.show({
      level: LEVELS[color] ?? 'info',
      headline: data?.headline,
      message: data?.message ?? '',
      sticky,
    });
    if (duration) setTimeout(toast.close, duration);
    let markClosed: () => void;
    const closed = new Promise<void>((resolve) => {
      markClosed = resolve;
    });
    return {
      onClose: () => closed,
      close() {
        toast.close();
        markClosed();
      },
    };
  }
  return { peek, stay: (color: string, options: PeekOptions) => peek(color, { ...options, duration: null }) };
}
