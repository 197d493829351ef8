import { createHash } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';

/** Where the previews keep what they download and build. */
export function cacheFolder(): string {
  return path.resolve(
    process.env.UMBRACO_LIT_BRIDGE_CACHE || path.join(userCacheFolder(), 'umbraco-lit-bridge'),
  );
}

/** A folder in the cache that is the same for the same `contents`, and another for any other. */
export function cacheFolderFor(kind: string, contents: unknown): string {
  const hash = createHash('sha256').update(JSON.stringify(contents)).digest('hex').slice(0, 12);
  return path.join(cacheFolder(), `${kind}-${hash}`);
}

function userCacheFolder(): string {
  if (process.platform === 'win32')
    return process.env.LOCALAPPDATA || path.join(os.homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
}
