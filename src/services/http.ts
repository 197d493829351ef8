import { type Context, createContext } from '@lit/context';

/** The options of one {@link Http} request. */
export interface HttpOptions {
  /** Added to the URL, encoded. An array repeats its name; `undefined` and `null` are left out. */
  query?: Readonly<Record<string, unknown>>;
  /** Added to the request's own headers, or used in their place. */
  headers?: Readonly<Record<string, string>>;
  /** Cancels the request, like a `CancellationToken`. It then fails with the reason `aborted`. */
  signal?: AbortSignal;
  /** How to read the answer. By default, JSON is parsed and an empty body gives `undefined`. */
  responseType?: 'json' | 'text' | 'blob';
}

/**
 * Requests with the backoffice's credentials, which go to its own server only. Get it with {@link httpContext}.
 *
 * A relative URL starts at the backoffice (`/umbraco/`, wherever the site has put it) and `~/` at the site.
 * Every failure is an {@link HttpError}, and none raises a toast.
 */
export interface Http {
  /**
   * Sends a GET request.
   *
   * @param url - Relative to the backoffice, or to the site if it starts with `~/`.
   * @param options - The query, the headers and how to read the answer.
   * @returns The answer's body. `T` is your claim, and is not checked.
   * @throws An {@link HttpError}, as a rejection, for every kind of failure.
   */
  get<T = unknown>(url: string, options?: HttpOptions): Promise<T>;
  /**
   * Sends a POST request.
   *
   * @param url - Relative to the backoffice, or to the site if it starts with `~/`.
   * @param body - Sent as JSON, unless it is a `FormData`, `Blob` or `URLSearchParams`.
   * @param options - The query, the headers and how to read the answer.
   * @returns The answer's body. `T` is your claim, and is not checked.
   * @throws An {@link HttpError}, as a rejection, for every kind of failure.
   */
  post<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  /**
   * Sends a PUT request.
   *
   * @param url - Relative to the backoffice, or to the site if it starts with `~/`.
   * @param body - Sent as JSON, unless it is a `FormData`, `Blob` or `URLSearchParams`.
   * @param options - The query, the headers and how to read the answer.
   * @returns The answer's body. `T` is your claim, and is not checked.
   * @throws An {@link HttpError}, as a rejection, for every kind of failure.
   */
  put<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  /**
   * Sends a PATCH request.
   *
   * @param url - Relative to the backoffice, or to the site if it starts with `~/`.
   * @param body - Sent as JSON, unless it is a `FormData`, `Blob` or `URLSearchParams`.
   * @param options - The query, the headers and how to read the answer.
   * @returns The answer's body. `T` is your claim, and is not checked.
   * @throws An {@link HttpError}, as a rejection, for every kind of failure.
   */
  patch<T = unknown>(url: string, body?: unknown, options?: HttpOptions): Promise<T>;
  /**
   * Sends a DELETE request.
   *
   * @param url - Relative to the backoffice, or to the site if it starts with `~/`.
   * @param options - The query, the headers and how to read the answer.
   * @returns The answer's body. `T` is your claim, and is not checked.
   * @throws An {@link HttpError}, as a rejection, for every kind of failure.
   */
  delete<T = unknown>(url: string, options?: HttpOptions): Promise<T>;
  /**
   * Makes a client whose relative URLs start at your API, which has another address on Umbraco 8-13 than on 14+.
   *
   * @example
   * ```ts
   * const shop = http.api({ classic: 'backoffice/api/Shop', modern: 'management/api/v1/shop' });
   * await shop.get('orders');
   * ```
   */
  api(bases: {
    /** The base on Umbraco 8-13. */
    readonly classic: string;
    /** The base on Umbraco 14+. */
    readonly modern: string;
  }): Http;
}

/**
 * Delivers the {@link Http} service.
 *
 * @example
 * ```ts
 * const orders = await requireContext(this, httpContext).get<Order[]>('~/api/orders', { query: { page: 2 } });
 * ```
 */
export const httpContext: Context<string, Http> = createContext('umbraco-lit-bridge/http');

/**
 * Why a request failed.
 *
 * - `aborted`: its `signal` was aborted.
 * - `network`: it did not reach the server.
 * - `unauthorized`: the session has expired.
 * - `status`: the server answered with any other error status.
 * - `format`: the answer was not JSON.
 */
export type HttpErrorReason = 'aborted' | 'network' | 'unauthorized' | 'status' | 'format';

/**
 * What every failed {@link Http} request rejects with. Its message says what went wrong and what to check.
 *
 * @example
 * ```ts
 * try {
 *   await http.get('~/api/orders/7');
 * } catch (error) {
 *   if (!(error instanceof HttpError && error.status === 404)) throw error;
 * }
 * ```
 */
export class HttpError extends Error {
  /** Always `HttpError`. */
  override readonly name = 'HttpError';
  /** The kind of failure. */
  readonly reason: HttpErrorReason;
  /** The answer's HTTP status, or 0 when there was no answer. */
  readonly status: number;
  /** The answer, parsed if it was JSON. */
  readonly body: unknown;

  /**
   * Makes an error, as a test's fake service might.
   *
   * @param message - What went wrong.
   * @param details - The values of the members, and the error behind this one as `cause`.
   */
  constructor(
    message: string,
    details: { reason: HttpErrorReason; status?: number; body?: unknown; cause?: unknown },
  ) {
    super(message, { cause: details.cause });
    this.reason = details.reason;
    this.status = details.status ?? 0;
    this.body = details.body;
  }

  /** Makes `instanceof` also accept an error from another plugin's copy of this library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'HttpError' && 'reason' in value;
  }
}
