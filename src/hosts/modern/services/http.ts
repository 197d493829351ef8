import type { HttpHost, OutgoingRequest } from '../../../services/requests/create-http.js';
import { globalContext, withGlobalContext } from '../global-contexts.js';
import type { ControllerHost } from '../umbraco.js';

/** Sends requests with the backoffice's token. After a 401 it renews the token and tries once more. */
export function createHttpHost(root: ControllerHost): HttpHost {
  const context = globalContext(root, 'UmbAuthContext');
  // The server has another origin than the page only when the backoffice is hosted apart from it.
  let server = location.origin;
  withGlobalContext(root, 'UmbAuthContext', (auth) => {
    server = auth.getOpenApiConfiguration().base || server;
  });
  const backofficeUrl = (): string =>
    new URL(new URL('.', document.baseURI).pathname, new URL(server, location.href)).href;

  /** 14 to 16 read the bearer token, and 17 and 18 the cookies. Asking for the token also refreshes the session. */
  async function sendOnce(url: string, request: OutgoingRequest): Promise<Response> {
    const token = await (await context).getOpenApiConfiguration().token();
    const headers = token ? { authorization: `Bearer ${token}`, ...request.headers } : request.headers;
    return fetch(url, { ...request, headers, credentials: 'include' });
  }

  return {
    generation: 'modern',
    backofficeUrl,
    siteUrl: () => new URL('..', backofficeUrl()).href,
    async send(url, request) {
      const response = await sendOnce(url, request);
      if (response.status !== 401) return response;
      const auth = await context;
      const isRenewed = await auth.validateToken().catch(() => false);
      if (isRenewed) return sendOnce(url, request);
      // This makes Umbraco ask for a login (auth.context.ts).
      auth.timeOut();
      return response;
    },
  };
}
