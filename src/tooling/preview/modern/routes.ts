/** What a route's handler is given. */
export interface RouteCall {
  readonly request: Request;
  readonly query: URLSearchParams;
  /** The path segment that stood for `:id`. */
  readonly id: string;
}

/** Handlers by method and path, such as `GET /document/:id`. Each gives a response, a JSON value, or nothing for a 404. */
export type Routes = Readonly<Record<string, (call: RouteCall) => unknown>>;

/** Runs the route for a request, if there is one. A GUID in the path matches `:id`. */
export async function answer(routes: Routes, request: Request, path: string): Promise<Response | undefined> {
  const id = /[\da-f]{8}-[\da-f-]{27}/i.exec(path)?.[0];
  const handler = routes[`${request.method} ${id ? path.replace(id, ':id') : path}`];
  const result = await handler?.({ request, query: new URL(request.url).searchParams, id: id ?? '' });
  return result === undefined || result instanceof Response ? result : Response.json(result);
}

/** Some items as the one and only page of a paged answer. */
export const paged = (items: readonly unknown[] = []): object => ({ total: items.length, items });

/** The empty answer to a change that worked. */
export const done = (): Response => new Response(null);

/** An error in the form that the client shows as a toast. */
export function problem(status: number, title: string): Response {
  return Response.json({ type: 'Error', title, status }, { status });
}
