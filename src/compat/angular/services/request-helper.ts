import type { IHttpPromise, IHttpResponse, IPromise } from 'angular';
import { ADD_COMPANION } from '../../../services/requests/companion.js';
import type { App } from '../app.js';
import { sitePath } from '../angular-plugin.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import { download } from './downloads.js';
import { showNotificationsIn } from './notifications.js';
import type { Service } from './service.js';

type Query = Record<string, unknown> | Record<string, unknown>[];
type Part = { key: string; value: unknown };
type Outcome = (data: unknown, status: number, headers: unknown, config: unknown) => unknown;

/** Builds the URLs of controllers, and unwraps their answers. Imitates Umbraco 13's `umbrequesthelper.service.js`. */
export function umbRequestHelper(app: App): Service<'umbRequestHelper'> {
  /** As in Umbraco, a list of pairs is encoded and an object is not. */
  function dictionaryToQueryString(query: Query): string {
    if (!Array.isArray(query))
      return decodeURIComponent(app.injector.get('$httpParamSerializerJQLike')(query));
    return query
      .flatMap((pair) => Object.entries(pair).slice(0, 1))
      .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join('='))
      .join('&');
  }

  function resourcePromise(
    request: IHttpPromise<unknown>,
    options?: string | { success?: Outcome; error?: Outcome },
  ): IPromise<unknown> {
    const { success, error } = typeof options === 'object' ? (options ?? {}) : {};
    return request.then(
      ({ data, status, headers, config }) => {
        showNotificationsIn(app, data);
        return success ? success(data, status, headers, config) : data;
      },
      (response: IHttpResponse<unknown> | undefined) => {
        if (!response?.status) return app.$q.reject(response);
        const { data, status, headers, config, xhrStatus } = response;
        const errorMsg = typeof options === 'string' ? options : 'An error occurred!';
        if (status < 500) showNotificationsIn(app, data);
        else app.services.notifications.show({ level: 'error', headline: 'Server error', message: errorMsg });
        const reason = {
          errorMsg,
          data,
          status,
          xhrStatus,
          ...(error?.(data, status, headers, config) as object),
        };
        // The new reason stops a property editor just as the response would have.
        const cause = app.faults.causeOf(response);
        if (cause) app.faults.mark(reason, cause);
        return app.$q.reject(reason);
      },
    );
  }

  return {
    dictionaryToQueryString,
    resourcePromise,
    convertVirtualToAbsolutePath(path: string) {
      if (!/^~?\//.test(path)) throw new Error(`"${path}" is not a virtual path. Start it with ~/.`);
      return path.replace(/^~\//, sitePath());
    },
    getApiUrl(name: string, action: string, query?: string | Query) {
      const base =
        (oldWindow.Umbraco.Sys.ServerVariables['umbracoUrls'] as Record<string, string>)[name] ??
        app.refuse(
          `The API "${name}"`,
          app.companions.length > 0
            ? 'If it is yours, check that a handler of ServerVariablesParsingNotification adds it to umbracoUrls.'
            : `If your C# adds it, ${ADD_COMPANION}. Or add it to "angular.serverVariables.umbracoUrls" in umbraco-package.json.`,
        );
      if (!query) return base + action;
      return `${base}${action}?${typeof query === 'string' ? query : dictionaryToQueryString(query)}`;
    },
    postMultiPartRequest(
      url: string,
      data: Part | Part[],
      addFiles?: (data: unknown, form: FormData) => void,
    ) {
      const form = new FormData();
      for (const { key, value } of [data].flat())
        form.append(key, typeof value === 'string' ? value : oldWindow.angular.toJson(value));
      addFiles?.(data, form);
      return app.injector.get('$http').post(url, form);
    },
    downloadFile: (url: string) => resourcePromise(download(app, url), 'The file could not be downloaded.'),
  };
}
