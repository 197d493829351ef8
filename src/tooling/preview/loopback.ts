import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { InputError } from '../read/input-error.js';

const ADDRESS = '127.0.0.1';

/** Takes over the connection of a request for a WebSocket. */
export type SocketHandler = (request: IncomingMessage, socket: Duplex) => void;

/** A running server that only this machine can reach. */
export interface LoopbackServer {
  readonly origin: string;
  close(): Promise<void>;
}

/** Serves web Requests to this machine only. Port 0 takes any free port. */
export async function listenOnLoopback(
  port: number,
  handle: (request: Request) => Promise<Response>,
  upgrade?: SocketHandler,
): Promise<LoopbackServer> {
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new InputError(`${port} is not a port. Give a whole number up to 65535, or 0 for any free port.`);
  }
  const server = createServer((incoming, outgoing) => {
    const refusal = refusalOf(incoming);
    if (refusal) {
      outgoing.writeHead(403, { 'content-type': 'text/plain' }).end(refusal);
      return;
    }
    toRequest(incoming)
      .then(handle)
      .then((response) => send(response, outgoing))
      .catch(() => outgoing.destroy());
  });
  if (upgrade) {
    server.on('upgrade', (incoming: IncomingMessage, socket: Duplex) =>
      refusalOf(incoming) ? socket.destroy() : upgrade(incoming, socket),
    );
  }

  await once(server.listen(port, ADDRESS), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const fault = cause.code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${cause.code})`;
    throw new InputError(`Port ${port} ${fault}. Choose another port.`, { cause });
  });

  return {
    origin: `http://${ADDRESS}:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

/** Any page in the user's browser can send requests to this address. Only the preview's own are answered. */
function refusalOf({ method, headers }: IncomingMessage): string | undefined {
  const { host = '', origin, 'sec-fetch-site': sender, 'sec-fetch-dest': destination } = headers;
  // A page on another site can point its own name at this address, but cannot hide that name.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) {
    return `The preview answers only to ${ADDRESS} and localhost.`;
  }
  // An image or a script sends no Origin. A link from elsewhere may still open the preview.
  const isLink = method === 'GET' && destination === 'document';
  const isForeign =
    (origin !== undefined && origin.toLowerCase() !== `http://${host.toLowerCase()}`) ||
    (!isLink && (sender === 'cross-site' || sender === 'same-site'));
  return isForeign ? 'The preview answers only to its own pages.' : undefined;
}

async function toRequest(incoming: IncomingMessage): Promise<Request> {
  const { method = 'GET', url, headers } = incoming;
  return new Request(`http://${headers.host}${url}`, {
    method,
    headers: Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]),
    body: method === 'GET' || method === 'HEAD' ? null : await buffer(incoming),
  });
}

async function send({ status, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.writeHead(status, [...headers].flat());
  if (body) await pipeline(body as unknown as AsyncIterable<Uint8Array>, outgoing);
  else outgoing.end();
}
