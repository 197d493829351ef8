import { Service } from './service.js';

/** What a plugin passes to `notificationsService.add`. */
export interface Toast {
  id?: string;
  type?: string;
  /** Text. */
  headline?: string;
  /** HTML, which is sanitised. */
  message?: string;
  sticky?: boolean;
}

/** A message in an answer from the server. */
export interface ServerNotification {
  readonly header: string;
  readonly message: string;
  readonly type: number;
}

const SERVER_TYPES = ['success', 'info', 'error', 'success', 'warning'];
const TOAST_MILLISECONDS = 10_000;
const STICKY_LENGTH = 200;

/** `notificationsService`: the list of toasts. Each change starts a digest. */
export class NotificationsService extends Service {
  #toasts: Toast[] = [];
  #lastId = 0;

  get current(): Toast[] {
    return this.#toasts;
  }

  getCurrent(): Toast[] {
    return this.#toasts;
  }

  /** Keeps and changes the very object that it is given. */
  add(toast: Toast): void {
    if (toast.message) {
      if (toast.headline) toast.headline += ': ';
      if (toast.message.length > STICKY_LENGTH) toast.sticky = true;
    }
    this.#lastId++;
    toast.id = `toast-${this.#lastId}`;
    this.#change(() => this.#toasts.push(toast));
    if (toast.sticky) return;
    setTimeout(() => {
      if (this.#toasts.includes(toast)) this.remove(toast);
    }, TOAST_MILLISECONDS);
  }

  success(headline: string, message?: string): void {
    this.add({ type: 'success', headline, message });
  }

  error(headline: string, message?: string): void {
    this.add({ type: 'error', headline, message });
  }

  warning(headline: string, message?: string): void {
    this.add({ type: 'warning', headline, message });
  }

  info(headline: string, message?: string): void {
    this.add({ type: 'info', headline, message });
  }

  showNotification({ header, message, type }: ServerNotification): void {
    this.add({ type: SERVER_TYPES[type], headline: header, message });
  }

  /** As in Umbraco, a toast that has gone has the index -1, and so the last one is removed. */
  remove(toast: number | Toast): void {
    this.#change(() =>
      this.#toasts.splice(typeof toast === 'object' ? this.#toasts.indexOf(toast) : toast, 1),
    );
  }

  removeAll(): void {
    this.#change(() => {
      this.#toasts = [];
    });
  }

  #change(change: () => void): void {
    const $rootScope = this.injector.get('$rootScope');
    if ($rootScope.$$phase) change();
    else $rootScope.$apply(change);
  }
}
