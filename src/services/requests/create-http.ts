import { type Http, HttpError, type HttpOptions } from '../http.js';
import { readAnswer } from './read-answer.js';

/** A request with its body encoded, before a host has added credentials. */
export interface OutgoingRequest {
  method: string;
  headers: Record<string, string>;
  body?: string | FormData | Blob | URLSearchParams;
  signal?: AbortSignal;
}

/** What compat/angular needs beyond the public service, to build `$http` on it. */
export interface RawHttp extends Http {
  /** As with the browser's `fetch`, any status resolves. */
  fetch(url: string, request: OutgoingRequest): Promise<Response>;
}

/** What differs between hosts: where the backoffice is, and how a request proves who sent it. */
export interface HttpHost {
  readonly generation: 'classic' | 'modern';
  /** Absolute, with a closing slash. */
  siteUrl(): string;
  /** Absolute, with a closing slash. */
  backofficeUrl(): string;
  /** Sends a request to the backoffice's own server, with credentials. */
  send(url: string, request: OutgoingRequest): Promise<Response>;
  /** Sends a request to any other server. The default is `fetch` without credentials. */
  sendElsewhere?(url: string, request: OutgoingRequest): Promise<Response>;
}

/**
 * Builds the `Http` service over a host's way of sending.
 *
 * @param apiBase - Where relative URLs start. The default is the backoffice.
 */
export function createHttp(host: HttpHost, apiBase = ''): RawHttp {
  async function request<T>(
    method: string,
    path: string,
    body: unknown,
    options: HttpOptions = {},
  ): Promise<T> {
    const { signal, query, responseType } = options;
    const subject = `${method} ${path}`;
    try {
      signal?.throwIfAborted();
      const url = withQuery(resolveUrl(host, path, apiBase), query);
      const response = await send(host, url, encode(method, body, options));
      return (await readAnswer(response, `${method} ${url.pathname}`, responseType)) as T;
    } catch (cause) {
      if (signal?.aborted) throw new HttpError(`${subject} was aborted.`, { reason: 'aborted', cause });
      if (cause instanceof HttpError) throw cause;
      const detail = cause instanceof Error ? ` (${cause.message})` : '';
      throw new HttpError(`${subject} did not reach the server${detail}. Check the connection.`, {
        reason: 'network',
        cause,
      });
    }
  }
  return {
    get: (url, options) => request('GET', url, undefined, options),
    post: (url, body, options) => request('POST', url, body, options),
    put: (url, body, options) => request('PUT', url, body, options),
    patch: (url, body, options) => request('PATCH', url, body, options),
    delete: (url, options) => request('DELETE', url, undefined, options),
    fetch: async (url, outgoing) => send(host, resolveUrl(host, url, apiBase), outgoing),
    api: (bases) => createHttp(host, bases[host.generation].replace(/\/?$/, '/')),
  };
}

function resolveUrl(host: HttpHost, path: string, apiBase = ''): URL {
  if (path.startsWith('~/')) return new URL(`.${path.slice(1)}`, host.siteUrl());
  return new URL(path, apiBase ? resolveUrl(host, apiBase) : host.backofficeUrl());
}

/** The one place that decides whether a request carries credentials. */
export function send(host: HttpHost, url: URL, request: OutgoingRequest): Promise<Response> {
  if (url.origin === new URL(host.backofficeUrl()).origin) return host.send(url.href, request);
  if (host.sendElsewhere) return host.sendElsewhere(url.href, request);
  return fetch(url, { ...request, credentials: 'omit' });
}

function withQuery(url: URL, query: HttpOptions['query'] = {}): URL {
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      if (value === undefined || value === null) continue;
      url.searchParams.append(name, value instanceof Date ? value.toISOString() : String(value));
    }
  }
  return url;
}

function encode(method: string, body: unknown, { headers: custom, signal }: HttpOptions): OutgoingRequest {
  const isJson =
    body !== undefined && ![FormData, Blob, URLSearchParams].some((type) => body instanceof type);
  const headers: Record<string, string> = { accept: 'application/json, */*' };
  if (isJson) headers['content-type'] = 'application/json';
  // `Headers` puts the names in lower case, so that the caller's replace those above.
  for (const [name, value] of new Headers(custom)) headers[name] = value;
  return { method, headers, signal, body: isJson ? JSON.stringify(body) : (body as OutgoingRequest['body']) };
}
