import { type FSWatcher, watch } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../read/input-error.js';
import { isSkipped } from '../read/input-folder.js';

/** An editor or a checkout writes several files at once. */
const PAUSE = 200;

/** Where a running site writes: uploads, caches, logs and its database. */
const BUSY_FOLDER = /[\\/](wwwroot[\\/]media|App_Data|umbraco[\\/](Data|Logs))$/i;

/**
 * Calls `onChange` after files in these folders have changed, and never twice at once. It watches folder by folder,
 * since on Linux a recursive watch would also take in `node_modules` and all the media.
 */
export async function watchFolders(roots: readonly string[], onChange: () => Promise<void>): Promise<void> {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let latest = Promise.resolve();
  let hasWarned = false;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (latest = latest.then(watchAll).then(onChange)), PAUSE);
  }

  async function watchTree(folder: string): Promise<void> {
    if (watchers.has(folder)) return;
    const isOfInterest = (name: string): boolean => !isSkipped(name) && !BUSY_FOLDER.test(join(folder, name));
    try {
      const watcher = watch(folder, (_, name) => isOfInterest(name ?? '') && schedule());
      watchers.set(folder, watcher.on('error', schedule));
      for (const entry of await readdir(folder, { withFileTypes: true }))
        if (entry.isDirectory() && isOfInterest(entry.name)) await watchTree(join(folder, entry.name));
    } catch (error) {
      if (hasWarned || (error as NodeJS.ErrnoException).code === 'ENOENT') return;
      hasWarned = true;
      console.error(
        `Changes in ${folder} are not seen (${messageOf(error)}). Start the preview again after one.`,
      );
    }
  }

  /** A folder may be new, or may have been replaced by another of the same name. */
  async function watchAll(): Promise<void> {
    const earlier = [...watchers.values()];
    watchers.clear();
    for (const root of roots) await watchTree(root);
    for (const watcher of earlier) watcher.close();
  }

  await watchAll();
}
