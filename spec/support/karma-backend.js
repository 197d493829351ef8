import { readFile } from 'node:fs/promises';

const LEGACY_FILES = new URL('../fixtures/legacy-files/', import.meta.url);

/** Lets a browser spec make a real request: `/answer?status=&body=&type=&cors` answers as told, and `/echo` describes the request. */
export function sampleBackend(request, response, next) {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  if (pathname === '/answer') {
    if (searchParams.has('type')) response.setHeader('content-type', searchParams.get('type'));
    if (searchParams.has('cors')) response.setHeader('access-control-allow-origin', '*');
    response.writeHead(Number(searchParams.get('status') ?? 200)).end(searchParams.get('body'));
  } else if (pathname === '/echo') {
    const results = Object.entries(request.headers).map(([alias, view]) => ({ alias, view }));
    response.end(JSON.stringify({ results }));
  } else if (pathname === '/hang-up') {
    request.socket.destroy();
  } else if (/^\/App_Plugins\/\w+\/[\w-]+\.(js|css)$/.test(pathname)) {
    const type = pathname.endsWith('.css') ? 'text/css' : 'text/javascript';
    readFile(new URL(pathname.split('/').at(-1), LEGACY_FILES)).then(
      (content) => response.writeHead(200, { 'content-type': type }).end(content),
      () => response.writeHead(404).end(),
    );
  } else {
    next();
  }
}
