import type { IHttpPromise, IHttpResponse, IPromise } from 'angular';
import { major, serverVariables } from '../server-variables.js';
import type { ServerNotification } from './notifications.js';
import { Service } from './service.js';

type QueryValues = Readonly<Record<string, unknown>>;

/** `umbRequestHelper`: builds the URLs of controllers, and unwraps their answers. */
export class RequestHelper extends Service {
  /** As in Umbraco, an array of one-key objects is encoded and a plain object is not. */
  getApiUrl(name: string, action: string, query?: string | QueryValues | QueryValues[]): string {
    const base = serverVariables().umbracoUrls[name];
    // Umbraco throws a string.
    if (!base) throw `Umbraco.Sys.ServerVariables.umbracoUrls has no entry named ${name}.`;
    if (!query) return base + action;
    if (typeof query === 'string') return `${base}${action}?${query}`;
    const encoded = this.dictionaryToQueryString(query);
    return `${base}${action}?${Array.isArray(query) ? encoded : decodeURIComponent(encoded)}`;
  }

  dictionaryToQueryString(query: QueryValues | QueryValues[]): string {
    return [query]
      .flat()
      .flatMap((parameters) => Object.entries(parameters))
      .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join('='))
      .join('&');
  }

  convertVirtualToAbsolutePath(path: string): string {
    return path.startsWith('~/') ? serverVariables().application.applicationPath + path.slice(2) : path;
  }

  resourcePromise<Body>(request: IHttpPromise<Body>, errorMsg = 'The request failed.'): IPromise<Body> {
    return request.then(
      ({ data }) => {
        this.#showNotifications(data);
        return data;
      },
      (response?: IHttpResponse<unknown>) => {
        const { data, status = 0, xhrStatus } = response ?? {};
        if (status >= 500) this.#showServerError(errorMsg, data);
        this.#showNotifications(data);
        const reason = { errorMsg, data, status };
        return this.injector.get('$q').reject(major() >= 10 ? { ...reason, xhrStatus } : reason);
      },
    );
  }

  #showServerError(errorMsg: string, data: unknown): void {
    if (serverVariables().isDebuggingEnabled) this.injector.get('overlayService').ysod({ errorMsg, data });
    else this.injector.get('notificationsService').error('Server error', errorMsg);
  }

  #showNotifications(body: unknown): void {
    const notifications = (body as { notifications?: ServerNotification[] } | null)?.notifications;
    if (!Array.isArray(notifications)) return;
    notifications.forEach((item) => this.injector.get('notificationsService').showNotification(item));
  }
}
