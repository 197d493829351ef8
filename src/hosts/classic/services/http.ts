import type { IHttpResponse, IRequestConfig } from 'angular';
import { createHttp, type OutgoingRequest, type RawHttp } from '../../../services/requests/create-http.js';
import { type Injector, serverVariables } from '../umbraco.js';

const folderUrl = (path: string): string => new URL(path.replace(/\/?$/, '/'), document.baseURI).href;

export function createClassicHttp(injector: Injector): RawHttp {
  return createHttp({
    generation: 'classic',
    siteUrl: () => folderUrl(serverVariables().application?.applicationPath ?? '..'),
    backofficeUrl: () => folderUrl(serverVariables().umbracoSettings?.umbracoPath ?? '.'),
    send: (url, request) => sendThroughAngular(injector, url, request),
  });
}

/** $http brings the XSRF and culture headers, the session timer, and a retry after logging in again. */
function sendThroughAngular(
  injector: Injector,
  url: string,
  { method, headers, body, signal }: OutgoingRequest,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    // A request that waits for a login is no longer one that $http can abort.
    signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
    const config = {
      method,
      // Umbraco's interceptors recognise a backoffice request by its path.
      url: url.slice(new URL(url).origin.length).replace(/^\/\/.*/s, url),
      headers: { 'content-type': undefined, ...headers },
      // Umbraco deep-copies a POST's config, which ruins FormData and promises. Functions survive it.
      transformRequest: () => body,
      timeout: { then: (abort: () => void) => signal?.addEventListener('abort', abort, { once: true }) },
      transformResponse: [],
      responseType: 'blob',
      // The caller reports failures. A 401 stays with Umbraco, which asks for a login.
      umbIgnoreStatus: [403, 404],
    };
    const answer = (response?: IHttpResponse<Blob>): void => {
      // There is no response when somebody else has logged in.
      const status = response?.status ?? 401;
      if (status < 200) return reject(new Error('no answer'));
      resolve(
        new Response(response?.data?.size ? response.data : null, { status, headers: response?.headers() }),
      );
    };
    injector
      .get('$http')<Blob>(config as unknown as IRequestConfig)
      .then(answer, answer);
  });
}
