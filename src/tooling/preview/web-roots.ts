import { realpath } from 'node:fs/promises';
import { relative, sep } from 'node:path';
import { isWebAsset } from '../read/file-kinds.js';
import { decodePath, locate, serveFile } from './static-files.js';

/**
 * What editors have uploaded, what the preview serves by itself, and the server's own folders,
 * which on Umbraco 8 lie in the web root.
 */
const CLOSED = /^(media|umbraco|App_[^/]*|bin|obj|config|uSync|node_modules)\//i;

const isPublic = (path: string): boolean => isWebAsset(path) && !CLOSED.test(path);

/** Serves a stylesheet, font, image or script from the first of a site's web roots that has it. */
export async function serveFromWebRoots(
  roots: readonly string[],
  path: string,
): Promise<Response | undefined> {
  const asked = decodePath(path).split('/').filter(Boolean).join('/');
  if (!isPublic(asked)) return undefined;
  for (const root of roots) {
    const file = await locate(root, asked);
    if (!file) continue;
    // A link may have a public name, and lead to a private file.
    const target = relative(await realpath(root), await realpath(file));
    if (isPublic(target.replaceAll(sep, '/'))) return serveFile(root, path);
  }
  return undefined;
}
