import type { IHttpResponse, IRequestConfig } from 'angular';
import { createHttp, type OutgoingRequest, type RawHttp } from '../../../services/requests/create-http.js';
import { type Injector, serverVariables } from '../umbraco.js';

const folderUrl = (path: string): string => new URL(path.replace(/\/?$/, '/'), document.baseURI).href;

/** Requests by way of the backoffice's own `$http`. */
export function createClassicHttp(injector: Injector): RawHttp {
  return createHttp({
    generation: 'classic',
    siteUrl: () => folderUrl(serverVariables().application?.applicationPath ?? '..'),
    backofficeUrl: () => folderUrl(serverVariables().umbracoSettings?.umbracoPath ?? '.'),
    send: (url, request) => sendThroughAngular(injector, url, request),
  });
}

/** Umbraco's interceptors recognise a backoffice request by its path (culturerequest.interceptor.js). */
function withoutOrigin(url: string): string {
  const path = url.slice(new URL(url).origin.length);
  // A path that starts with two slashes would be read as another server's address.
  return path.startsWith('//') ? url : path;
}

/** $http brings the XSRF and culture headers, the session timer, and a retry after logging in again. */
function sendThroughAngular(
  injector: Injector,
  url: string,
  { method, headers, body, signal }: OutgoingRequest,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    // After a 401 the request waits in a queue for a login (security.interceptor.js), where $http cannot abort it.
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    const config = {
      method,
      url: withoutOrigin(url),
      // `undefined` removes $http's default of JSON, so that the browser can name the type of a FormData.
      headers: { 'content-type': undefined, ...headers },
      // Umbraco deep-copies a POST's config (donotpostdollarvariablesrequest.interceptor.js), which would ruin a
      // FormData in `data` and a promise in `timeout`. Functions survive the copy, so both are given as those.
      transformRequest: () => body,
      timeout: { then: (abort: () => void) => signal?.addEventListener('abort', abort, { once: true }) },
      transformResponse: [],
      responseType: 'blob',
      // Umbraco would raise a toast for these (security.interceptor.js). A 401 is left to it, to ask for a login.
      umbIgnoreStatus: [403, 404],
    };
    const answer = (response?: IHttpResponse<Blob>): void => {
      // A request that waited for a login is rejected with nothing if another user logs in.
      const status = response?.status ?? 401;
      if (status < 200) return reject(new Error('no answer'));
      // A Response with a status such as 204 may not have a body, even an empty one.
      const content = response?.data?.size ? response.data : null;
      resolve(new Response(content, { status, headers: response?.headers() }));
    };
    injector
      .get('$http')<Blob>(config as unknown as IRequestConfig)
      .then(answer, answer);
  });
}
