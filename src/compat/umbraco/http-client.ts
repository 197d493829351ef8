import { requireContext } from '../../context/request-context.js';
import { messageOf } from '../../dom/problem.js';
import { type Http, HttpError } from '../../services/http.js';
import { notificationsContext } from '../../services/notifications.js';
import type { ControllerHost } from './contexts/modal-manager.js';

interface RequestOptions {
  /** From the site's root, with `{name}` for each entry of `path`. */
  readonly url: string;
  readonly path?: Readonly<Record<string, unknown>>;
  readonly query?: Readonly<Record<string, unknown>>;
  readonly headers?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
  readonly body?: unknown;
}

type Send = (options: RequestOptions) => Promise<{ data: unknown }>;

let http: Http;

/** Sets the service that `umbHttpClient` sends with. Plugins import that client, so it cannot ask a context. */
export function useHttp(service: Http): void {
  http = service;
}

function createSender(method: 'get' | 'post' | 'put' | 'patch' | 'delete'): Send {
  return async ({ url: pattern, path = {}, body, query, headers, signal }) => {
    const url = pattern
      .replace(/^\/(?!\/)/, '~/')
      .replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(path[name])));
    const options = { query, headers, signal };
    const hasBody = method !== 'get' && method !== 'delete';
    const data = await (hasBody ? http[method](url, body, options) : http[method](url, options));
    return { data };
  };
}

/** Imitates Umbraco 17's `umbHttpClient` (`http-client/index.ts`), with the cookies and XSRF header of 8-13. */
export const umbHttpClient = {
  get: createSender('get'),
  post: createSender('post'),
  put: createSender('put'),
  patch: createSender('patch'),
  delete: createSender('delete'),
};

/** Turns a failure into `{ error }`, and tells the user of it, as Umbraco 17's `tryExecute.function.ts` does. */
export async function tryExecute(
  host: ControllerHost,
  request: Promise<object>,
  options?: { disableNotifications?: boolean },
): Promise<object> {
  const notifications = requireContext(host.getHostElement(), notificationsContext);
  try {
    return await request;
  } catch (error) {
    const isSilent =
      options?.disableNotifications || (error instanceof HttpError && error.reason === 'aborted');
    // A generated client throws the server's problem details as they are.
    const { title } = Object(error) as { title?: unknown };
    if (!isSilent) notifications.show({ level: 'error', message: messageOf(title || error) });
    return { error };
  }
}
