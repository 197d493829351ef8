import { once } from 'node:events';
import { type IncomingMessage, request as sendRequest } from 'node:http';
import { connect } from 'node:net';
import { type Duplex, pipeline, Readable } from 'node:stream';

/** Headers that describe one connection, and so end at a proxy. */
const OF_THE_CONNECTION = /^(connection|keep-alive|transfer-encoding)$/i;

/**
 * Sends a request on to `origin`, and streams the answer back. It keeps the Host header, which `fetch` would
 * replace, because Umbraco makes its sign-in addresses from it.
 */
export async function forward(request: Request, origin: string): Promise<Response> {
  const { host, pathname, search } = new URL(request.url);
  // Without compression, the preview can add to the backoffice's page.
  const headers = [...request.headers].filter(
    ([name]) => !OF_THE_CONNECTION.test(name) && name !== 'accept-encoding',
  );
  const outgoing = sendRequest(origin, {
    method: request.method,
    path: pathname + search,
    headers: { ...Object.fromEntries(headers), host },
  });
  outgoing.end(Buffer.from(await request.arrayBuffer()));
  const [answer] = (await once(outgoing, 'response')) as [IncomingMessage];

  const answerHeaders = new Headers();
  for (const [name, values = []] of Object.entries(answer.headersDistinct)) {
    if (!OF_THE_CONNECTION.test(name)) values.forEach((value) => answerHeaders.append(name, value));
  }
  const status = answer.statusCode!;
  const hasBody = ![204, 205, 304].includes(status);
  if (!hasBody) answer.resume();
  return new Response(hasBody ? (Readable.toWeb(answer) as ReadableStream) : null, {
    status,
    headers: answerHeaders,
  });
}

/** Joins a WebSocket to `origin`. Umbraco tells its client of changes through one. */
export function forwardSocket(request: IncomingMessage, socket: Duplex, origin: string): void {
  const { hostname, port } = new URL(origin);
  const server = connect(Number(port), hostname);
  const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
  server.write(`GET ${request.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
  // Either end may just hang up, which ends the other.
  pipeline(socket, server, socket, () => {});
}
