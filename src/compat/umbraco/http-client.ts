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

/** Umbraco's client is a singleton, and so is the service behind it on 8-13. */
export const useHttp = (service: Http): void => void (http = service);

function sender(method: 'get' | 'post' | 'put' | 'patch' | 'delete'): Send {
  return async ({ url: pattern, path = {}, body, query, headers, signal }) => {
    const url = pattern
      .replace(/^\/(?!\/)/, '~/')
      .replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(String(path[name])));
    const options = { query, headers, signal };
    return {
      data: await (method === 'get' || method === 'delete'
        ? http[method](url, options)
        : http[method](url, body, options)),
    };
  };
}

export const umbHttpClient = {
  get: sender('get'),
  post: sender('post'),
  put: sender('put'),
  patch: sender('patch'),
  delete: sender('delete'),
};

/** Turns a failure into `{ error }`, and tells the user of it. */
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
    if (!isSilent) notifications.show({ level: 'error', message: messageOf(error) });
    return { error };
  }
}
