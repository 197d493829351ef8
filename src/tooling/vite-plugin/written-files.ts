import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../read/input-error.js';
import { type Content, hashOf } from './output.js';

/** The file in a plugin's folder that lists what builds have written there. */
export const BUILD_RECORD = '.build-record.json';

/**
 * Prepares a folder, which may be in a live site, for a build's files. A record of what earlier builds
 * wrote decides what may be replaced. The returned function removes their leftovers.
 */
export async function claimFolder(
  folder: string,
  files: ReadonlyMap<string, Content>,
): Promise<() => Promise<void>> {
  const hashOnDisk = (path: string): Promise<string | undefined> =>
    readFile(join(folder, path)).then(hashOf, () => undefined);
  const earlier = await readRecord(folder);
  const current = new Map([...files].map(([path, content]) => [path, hashOf(content)]));
  for (const [path, hash] of current) {
    const found = await hashOnDisk(path);
    if (found && found !== hash && !earlier.has(path)) {
      throw new InputError(
        `${join(folder, path)} is in the way, and this build did not write it. Move or delete it, or build elsewhere.`,
      );
    }
  }
  // Both builds' files stay on record until the old ones are gone, in case this one is interrupted.
  await writeRecord(folder, new Map([...earlier, ...current]));

  return async () => {
    const kept = new Set([...current.keys()].map((path) => path.toLowerCase()));
    for (const [path, hash] of earlier) {
      // A file that somebody has edited since is theirs.
      if (!kept.has(path.toLowerCase()) && (await hashOnDisk(path)) === hash) await rm(join(folder, path));
    }
    await writeRecord(folder, current);
  };
}

/** The files that earlier builds wrote into a folder, each with its hash. */
export async function readRecord(folder: string): Promise<Map<string, unknown>> {
  try {
    const entries = Object.entries(JSON.parse(await readFile(join(folder, BUILD_RECORD), 'utf8')) as object);
    return new Map(entries.filter(([path]) => !path.split(/[\\/]/).includes('..')));
  } catch {
    return new Map();
  }
}

async function writeRecord(folder: string, record: ReadonlyMap<string, unknown>): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, BUILD_RECORD), JSON.stringify(Object.fromEntries(record), null, 2));
}
