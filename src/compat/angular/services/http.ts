import type { IHttpProvider, IHttpResponse, IModule, IPromise, IRequestConfig } from 'angular';
import type { OutgoingRequest } from '../../../services/requests/create-http.js';
import type { App } from '../app.js';
import { sitePath } from '../legacy-plugin.js';

type Done = (status: number, body: unknown, headers: string, statusText: string, xhrStatus: string) => void;
type Config = IRequestConfig & { umbIgnoreErrors?: boolean; umbIgnoreStatus?: number[] };

export const toUrl = (path: string): URL => new URL(path.replace(/^~\//, sitePath()), document.baseURI);

/** Sends `$http`'s requests through the host, which adds its credentials. */
export function registerHttp(module: IModule, app: App): void {
  module.value(
    '$httpBackend',
    (
      method: string,
      path: string,
      body: OutgoingRequest['body'] | null,
      done: Done,
      given: Record<string, string | undefined>,
      timeout?: number | IPromise<unknown>,
      _withCredentials?: boolean,
      responseType?: string,
    ): void => {
      const abort = new AbortController();
      if (typeof timeout === 'number' && timeout > 0) setTimeout(() => abort.abort('timeout'), timeout);
      if (typeof timeout === 'object')
        void timeout?.then(
          () => abort.abort('abort'),
          () => {},
        );

      async function send(): Promise<Parameters<Done>> {
        const url = addressOf(app, path);
        const headers = headersFor(app, url, given);
        // The browser writes a form's content type itself, with the boundary.
        if (body instanceof FormData) delete headers['content-type'];
        const hasBody = !['GET', 'HEAD'].includes(method);
        const response = await app.services.http.fetch(url.href, {
          method,
          headers,
          body: (hasBody && body) || undefined,
          signal: abort.signal,
        });
        const lines = [...response.headers].map(([name, value]) => `${name}: ${value}`).join('\n');
        return [response.status, await read(response, responseType), lines, response.statusText, 'complete'];
      }
      send().then(
        (answer) => done(...answer),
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

function addressOf({ plugin }: App, path: string): URL {
  const url = toUrl(path);
  if (url.origin === location.origin && /\/App_Plugins\/.*\.html$/i.test(url.pathname))
    url.searchParams.set('umb__rnd', plugin.version);
  // Plugins join their URLs carelessly, and ASP.NET forgave both case and doubled slashes.
  const href = url.origin + url.pathname.replace(/\/+/g, '/') + url.search;
  const [moved] = Object.entries(plugin.endpoints)
    .map(([from, to]) => ({ from: toUrl(from).href.toLowerCase(), to }))
    .filter(({ from }) => href.toLowerCase().startsWith(from))
    .sort((a, b) => b.from.length - a.from.length);
  return moved ? new URL(toUrl(moved.to).href + href.slice(moved.from.length)) : url;
}

function headersFor(app: App, url: URL, given: Record<string, string | undefined>): Record<string, string> {
  const { mculture, cculture = mculture } =
    app.injector.get<Record<string, string | undefined>>('$routeParams');
  const ours = url.origin === location.origin && {
    'x-requested-with': 'XMLHttpRequest',
    'x-umb-culture': cculture,
  };
  const entries = Object.entries({ ...ours, ...given }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

function read(response: Response, type: string | undefined): Promise<unknown> {
  if (type === 'blob') return response.blob();
  if (type === 'arraybuffer') return response.arrayBuffer();
  return type === 'json' ? response.json().catch(() => null) : response.text();
}

/** Umbraco 8-13 post no key that starts with `$`, and controllers written for them have never seen one. */
function withoutDollarKeys(config: Config): Config {
  const data: unknown = config.data;
  const isPlain = Array.isArray(data) || data?.constructor === Object;
  if (config.method.toUpperCase() !== 'POST' || !isPlain || holdsFiles(data)) return config;
  const json = JSON.stringify(data, (key, value: unknown) => (key.startsWith('$') ? undefined : value));
  return { ...config, data: JSON.parse(json) as unknown };
}

/** Such a body is on its way to a `transformRequest` that makes a form of it. */
const holdsFiles = (value: unknown, depth = 4): boolean =>
  value instanceof Blob ||
  (depth > 0 &&
    value instanceof Object &&
    Object.values(value).some((inner) => holdsFiles(inner, depth - 1)));

function announceFailure(app: App, response: IHttpResponse<unknown>): IPromise<never> {
  const { status } = response;
  const { url, umbIgnoreErrors, umbIgnoreStatus }: Partial<Config> = response.config ?? {};
  const reason = {
    403: 'was refused. This user is not allowed to do that.',
    404: 'was not found. Port its controller to this Umbraco, and list it in "angular.endpoints" if it has moved.',
  }[status];
  if (!url || /\.html(\?|$)/i.test(url) || umbIgnoreErrors || umbIgnoreStatus?.includes(status))
    return app.$q.reject(response);
  const message = `${addressOf(app, url).pathname} ${reason ?? 'failed.'}`;
  if (reason) app.services.notifications.show({ level: 'error', headline: 'Request error', message });
  if (reason || status >= 500 || response.xhrStatus === 'error') app.faults.mark(response, message);
  return app.$q.reject(response);
}
