import { InputError, messageOf } from '../read/input-error.js';
import type { Backoffice } from './backoffice.js';
import { decodePath } from './static-files.js';

/** A request as a function in the sample answers gets it. */
export interface SampleRequest {
  readonly method: string;
  /** The path's `:name` segments. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: Readonly<Record<string, string>>;
  /** Parsed JSON, FormData or text, by content type. Undefined when there is no body. */
  readonly body: unknown;
  /** By lower-case name. */
  readonly headers: Readonly<Record<string, string>>;
}

/** Gives a JSON value, a Response, or nothing for a 204; or a promise of one of them. */
export type SampleHandler = (request: SampleRequest) => unknown;

/**
 * Stands in for a plugin's controllers. A key is an optional method and a path, such as
 * `GET /umbraco/backoffice/shop/orders/:id`, and matches in any letter case. A path that starts with `*`
 * matches under any prefix, so one answer can serve both generations of Umbraco. The first match answers.
 */
export type SampleApi = Record<string, SampleHandler | object | string | number | boolean | null>;

/** One entry of the sample answers, with its key parsed. */
export interface SampleRoute {
  readonly key: string;
  readonly method?: string;
  readonly pattern: RegExp;
  readonly paramNames: readonly string[];
  readonly answer: SampleApi[string];
}

/** Parses the keys of the sample answers. One that is not a route is an `InputError`. */
export function parseRoutes(api: SampleApi): SampleRoute[] {
  return Object.entries(api).map(([key, answer]) => {
    const [, method, wildcard, path] = /^(?:([a-z]+) +)?(?:(\*)\/?|\/)([^\s?*]*)$/i.exec(key) ?? [];
    if (path === undefined) {
      throw new InputError(
        `The sample API key "${key}" is not a route. Write an optional method and a path without a query, ` +
          'such as "GET /umbraco/backoffice/shop/orders/:id" or "*/shop/orders".',
      );
    }
    const segments = path.split('/').filter(Boolean);
    const source = segments
      .map((segment) =>
        segment.startsWith(':') ? '/([^/]+)' : `/${segment.replace(/[$()+.[-^{-}]/g, '\\$&')}`,
      )
      .join('');
    return {
      key,
      method: method?.toUpperCase(),
      pattern: new RegExp(`${wildcard ? '' : '^'}${source}/?$`, 'i'),
      paramNames: segments.filter((segment) => segment.startsWith(':')).map((segment) => segment.slice(1)),
      answer,
    };
  });
}

/** Answers a request from the first route that matches it, the way `backoffice` would. A real controller comes first. */
export async function answerFromRoutes(
  routes: readonly SampleRoute[],
  request: Request,
  backoffice: Pick<Backoffice, 'refuse' | 'json' | 'server'>,
): Promise<Response | undefined> {
  const { method } = request;
  const { pathname, searchParams } = new URL(request.url);
  const path = pathname.replace(/\/+/g, '/');
  const route = routes.find((route) => (route.method ?? method) === method && route.pattern.test(path));
  if (!route) return undefined;

  const hostsAnswer =
    (await backoffice.server?.answerFromController(request.clone())) ?? (await backoffice.refuse(request));
  if (hostsAnswer) return hostsAnswer;

  let body: unknown;
  try {
    body = await readBody(request);
  } catch (error) {
    const message = `The body sent to "${route.key}" does not match its content type: ${messageOf(error)}`;
    return Response.json({ message }, { status: 400 });
  }

  const { answer, pattern, paramNames } = route;
  // A Response can be read only once, and a fixed one has to answer every request.
  if (answer instanceof Response) return answer.clone();

  const values = pattern.exec(path)?.slice(1).map(decodePath) ?? [];
  const result: unknown = await (typeof answer !== 'function'
    ? answer
    : answer({
        method,
        params: Object.fromEntries(paramNames.map((name, index) => [name, values[index] ?? ''])),
        query: Object.fromEntries(searchParams),
        body,
        headers: Object.fromEntries(request.headers),
      } satisfies SampleRequest));
  if (result === undefined) return new Response(null, { status: 204 });
  return result instanceof Response ? result : backoffice.json(result);
}

async function readBody(request: Request): Promise<unknown> {
  const type = request.headers.get('content-type') ?? '';
  if (/form-data|form-urlencoded/i.test(type)) return request.formData();
  const text = await request.text();
  if (!text) return undefined;
  return /json/i.test(type) ? JSON.parse(text) : text;
}
