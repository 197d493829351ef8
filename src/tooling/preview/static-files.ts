import { readdir, readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { matchName } from '../read/letter-case.js';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.gif': 'image/gif',
  '.htm': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
  '.xml': 'application/xml',
};

/** Serves a file from a folder, if it is there. `relativePath` is part of a URL, so it may be percent-encoded. */
export async function serveFile(folder: string, relativePath: string): Promise<Response | undefined> {
  const file = await locate(folder, decodePath(relativePath));
  const bytes = file && (await readFile(file).catch(() => undefined));
  return file && bytes ? fileResponse(bytes, extname(file)) : undefined;
}

/** A response typed by a file extension, which the browser asks for afresh on every load. */
export function fileResponse(body: BodyInit, extension: string): Response {
  const type = CONTENT_TYPES[extension.toLowerCase()] ?? 'application/octet-stream';
  return new Response(body, { headers: { 'content-type': type, 'cache-control': 'no-cache' } });
}

/** Finds a file or folder in any letter case, as IIS does, and never outside `folder`. */
export async function locate(folder: string, relativePath: string): Promise<string | undefined> {
  try {
    const root = await realpath(folder);
    let path = root;
    for (const segment of relativePath.split('/').filter(Boolean)) {
      // Only listed names are joined, which rules out `..` and its disguises.
      const name = matchName(await readdir(path), segment);
      if (!name || name.startsWith('.')) return undefined;
      path = join(path, name);
    }
    return (await realpath(path)).startsWith(root + sep) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** What follows `prefix/` in a path, if the path starts so in any letter case. */
export function pathUnder(prefix: string, path: string): string | undefined {
  const starts = `${path}/`.toLowerCase().startsWith(`${prefix}/`.toLowerCase());
  return starts ? path.slice(prefix.length + 1) : undefined;
}

/** Undoes percent-encoding, and takes a stray `%` literally. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
