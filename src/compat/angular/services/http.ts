import type { IHttpProvider, IHttpResponse, IModule, IPromise, IRequestConfig } from 'angular';
import { ADD_COMPANION } from '../../../services/requests/companion.js';
import type { OutgoingRequest } from '../../../services/requests/create-http.js';
import type { App } from '../app.js';
import { addressOf } from './addresses.js';

type BackendCallback = (
  status: number,
  body: unknown,
  headers: string,
  statusText: string,
  xhrStatus: string,
) => void;
type RequestConfig = IRequestConfig & { umbIgnoreErrors?: boolean; umbIgnoreStatus?: number[] };

/**
 * Sends `$http`'s requests through the host, which adds its credentials. It replaces AngularJS's
 * `ng/httpBackend.js`, whose arguments these are, and imitates Umbraco 13's `common/interceptors`.
 */
export function registerHttp(module: IModule, app: App): void {
  module.value(
    '$httpBackend',
    (
      method: string,
      path: string,
      body: OutgoingRequest['body'] | null,
      done: BackendCallback,
      given: Record<string, string | undefined>,
      timeout?: number | IPromise<unknown>,
      _withCredentials?: boolean,
      responseType?: string,
    ): void => {
      const abort = new AbortController();
      if (typeof timeout === 'number' && timeout > 0) setTimeout(() => abort.abort('timeout'), timeout);
      // A promise in place of a time cancels the request when it resolves.
      if (typeof timeout === 'object')
        void timeout?.then(
          () => abort.abort('abort'),
          () => {},
        );

      async function send(): Promise<Parameters<BackendCallback>> {
        const url = addressOf(app.plugin, path);
        const headers = headersFor(app, url, given);
        // The browser writes a form's content type itself, with the boundary.
        if (body instanceof FormData) delete headers['content-type'];
        const hasBody = !!body && !['GET', 'HEAD'].includes(method);
        const response = await app.services.http.fetch(url.href, {
          method,
          headers,
          body: hasBody ? body : undefined,
          signal: abort.signal,
        });
        return [
          response.status,
          await read(response, responseType),
          headerLines(response),
          response.statusText,
          'complete',
        ];
      }
      send().then(
        (answer) => done(...answer),
        // AngularJS gives the status -1 to a request that got no answer.
        () => done(-1, null, '', '', String(abort.signal.reason ?? 'error')),
      );
    },
  );

  module.config([
    '$httpProvider',
    ({ interceptors }: IHttpProvider) => {
      interceptors.push(() => ({
        request: withoutDollarKeys,
        responseError: (response) => announceFailure(app, response),
      }));
    },
  ]);
}

/** Adds the headers of Umbraco 13's `requiredheaders.interceptor.js` and `culturerequest.interceptor.js`. */
function headersFor(app: App, url: URL, given: Record<string, string | undefined>): Record<string, string> {
  const { mculture, cculture = mculture } =
    app.injector.get<Record<string, string | undefined>>('$routeParams');
  const isOwnSite = url.origin === location.origin;
  const defaults = isOwnSite ? { 'x-requested-with': 'XMLHttpRequest', 'x-umb-culture': cculture } : {};
  const entries = Object.entries({ ...defaults, ...given }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

/** An answer's headers as `XMLHttpRequest` gives them. */
export const headerLines = ({ headers }: Response): string =>
  [...headers].map(([name, value]) => `${name}: ${value}`).join('\r\n');

function read(response: Response, type: string | undefined): Promise<unknown> {
  if (type === 'blob') return response.blob();
  if (type === 'arraybuffer') return response.arrayBuffer();
  return type === 'json' ? response.json().catch(() => null) : response.text();
}

/**
 * Umbraco 8-13 post no key that starts with `$` (`donotpostdollarvariablesrequest.interceptor.js`), so controllers
 * written for them have never seen one.
 */
function withoutDollarKeys(config: RequestConfig): RequestConfig {
  const data: unknown = config.data;
  const isPlain = Array.isArray(data) || data?.constructor === Object;
  if (config.method.toUpperCase() !== 'POST' || !isPlain || holdsFiles(data)) return config;
  const json = JSON.stringify(data, (key, value: unknown) => (key.startsWith('$') ? undefined : value));
  return { ...config, data: JSON.parse(json) as unknown };
}

/** A body with files is meant for a `transformRequest` that makes a form of it, and a JSON copy would lose them. */
const holdsFiles = (value: unknown, depth = 4): boolean =>
  value instanceof Blob ||
  (depth > 0 &&
    value instanceof Object &&
    Object.values(value).some((inner) => holdsFiles(inner, depth - 1)));

/** With the companion the controller runs, and a 404 may well be its own answer. */
function adviceOn404({ companions }: App, { data }: IHttpResponse<unknown>): string {
  if (companions.length > 0)
    return String((data as { ExceptionMessage?: unknown } | null)?.ExceptionMessage ?? '');
  return `To keep a controller that was written for Umbraco 9-13, ${ADD_COMPANION}. If it has moved, list it in "angular.endpoints".`;
}

/**
 * Shows a toast for a 403 or a 404, as Umbraco 13's `security.interceptor.js` does. It also marks the failures after
 * which a property editor must stop writing.
 */
function announceFailure(app: App, response: IHttpResponse<unknown>): IPromise<never> {
  const { status } = response;
  const { url, umbIgnoreErrors, umbIgnoreStatus }: Partial<RequestConfig> = response.config ?? {};
  const reason = {
    403: 'was refused. This user is not allowed to do that.',
    404: `was not found. ${adviceOn404(app, response)}`.trim(),
  }[status];
  const isIgnored = umbIgnoreErrors || umbIgnoreStatus?.includes(status);
  const isView = /\.html(\?|$)/i.test(url ?? '');
  if (!url || isView || isIgnored) return app.$q.reject(response);
  const message = `${addressOf(app.plugin, url).pathname} ${reason ?? 'failed.'}`;
  if (reason) app.services.notifications.show({ level: 'error', headline: 'Request error', message });
  if (reason || status >= 500 || response.xhrStatus === 'error') app.faults.mark(response, message);
  return app.$q.reject(response);
}
