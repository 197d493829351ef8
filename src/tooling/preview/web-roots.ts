import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { isWebAsset } from '../read/file-kinds.js';
import { decodePath, locate, pathUnder, serveFile } from './static-files.js';

/** A folder of static files. It is served at the site's root, or else at a URL such as `/_content/Library/`. */
export type WebRoot = string | { readonly url: string; readonly folder: string };

/**
 * What editors have uploaded, what the preview serves by itself, and the server's own folders,
 * which on Umbraco 8 lie in the web root.
 */
const CLOSED = /^(media|umbraco|App_[^/]*|bin|obj|config|uSync|node_modules)\//i;

const isPublic = (path: string): boolean => isWebAsset(path) && !CLOSED.test(path);

/** Serves a stylesheet, font, image or script from the first of a site's web roots that has it. */
export async function serveFromWebRoots(
  roots: readonly WebRoot[],
  path: string,
): Promise<Response | undefined> {
  const asked = decodePath(path).split('/').filter(Boolean).join('/');
  if (!isPublic(asked)) return undefined;
  for (const root of roots) {
    const { url, folder } = typeof root === 'string' ? { url: '/', folder: root } : root;
    const inFolder = pathUnder(url.replace(/\/$/, ''), `/${asked}`);
    const file = inFolder && (await locate(folder, inFolder));
    if (!file) continue;
    // A link may have a public name, and lead to a private file.
    const target = relative(await realpath(folder), await realpath(file));
    if (isPublic(target.replaceAll(sep, '/'))) return serveFile(folder, encodeURI(inFolder));
  }
  return undefined;
}
