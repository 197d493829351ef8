import { type Context, createContext } from '@lit/context';

export interface HttpOptions {
  /** Added to the URL, encoded. An array repeats its name; `undefined` and `null` are left out. */
  query?: Readonly<Record<string, unknown>>;
  headers?: Readonly<Record<string, string>>;
  signal?: AbortSignal;
  /** By default, JSON is parsed and an empty body gives `undefined`. */
  responseType?: 'json' | 'text' | 'blob';
}

/**
 * Requests with the backoffice's credentials, which go to its own server only.
 *
 * A relative URL starts at the backoffice (`/umbraco/`, wherever the site has put it) and `~/` at the
 * site. A body is sent as JSON unless it is a `FormData`, `Blob` or `URLSearchParams`. Every failure
 * is an `HttpError`.
 */
export interface Http {
  get<T = unknown>(url: string, options?: HttpOptions): Promise<T>;
  post<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  put<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  patch<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  delete<T = unknown>(url: string, options?: HttpOptions): Promise<T>;
  /** A client whose relative URLs start at an API's base, which differs between Umbraco 8-13 and 14+. */
  api(bases: { readonly classic: string; readonly modern: string }): Http;
}

export const httpContext: Context<string, Http> = createContext('umbraco-lit-bridge/http');

/** `status` is any refusal other than a missing login, and `format` an answer that is not JSON. */
export type HttpErrorReason = 'aborted' | 'network' | 'unauthorized' | 'status' | 'format';

export class HttpError extends Error {
  override readonly name = 'HttpError';
  readonly reason: HttpErrorReason;
  /** 0 when there was no answer. */
  readonly status: number;
  /** The answer, parsed if it was JSON. */
  readonly body: unknown;

  constructor(
    message: string,
    details: { reason: HttpErrorReason; status?: number; body?: unknown; cause?: unknown },
  ) {
    super(message, { cause: details.cause });
    this.reason = details.reason;
    this.status = details.status ?? 0;
    this.body = details.body;
  }

  /** The service may come from another plugin's copy of this library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'HttpError' && 'reason' in value;
  }
}
