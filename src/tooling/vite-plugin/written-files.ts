import { mkdir, readdir, readFile, rm, rmdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../read/input-error.js';
import { type Content, hashOf } from './output.js';
import { isInSibling } from './sibling-folders.js';

/** The file in a plugin's folder that lists what builds have written there. */
export const BUILD_RECORD = '.build-record.json';

/** A record's key for a folder that was written beside its own. */
const SIBLING_KEY = /^\.\.\/(?!\.+\/)([^\\/]+)\/$/;

type Files = ReadonlyMap<string, Content>;

/**
 * Prepares a folder, which may be in a live site, for a build's files, and the folders beside it for those whose
 * paths lead there. A record of what earlier builds wrote decides what may be replaced. The returned function writes
 * the files that Vite cannot, as they are outside its folder, and removes the leftovers of earlier builds.
 */
export async function claimFolders(
  folder: string,
  files: Files,
  earlierSiblings: readonly string[],
): Promise<() => Promise<void>> {
  const own = new Map([...files].filter(([path]) => !isInSibling(path)));
  const siblings = new Map(earlierSiblings.map((sibling) => [sibling, new Map<string, Content>()]));
  for (const [path, content] of [...files].filter(([path]) => isInSibling(path))) {
    const [, name, ...rest] = path.split('/');
    const sibling = join(dirname(folder), name!);
    siblings.set(sibling, (siblings.get(sibling) ?? new Map<string, Content>()).set(rest.join('/'), content));
  }
  for (const [place, wanted] of [[folder, own] as const, ...siblings]) await checkNothingInWay(place, wanted);

  const kept = [...siblings].filter(([, wanted]) => wanted.size > 0).map(([place]) => place);
  const dropped = [...siblings.keys()].filter((place) => !kept.includes(place));
  const finishOwn = await claimFolder(folder, own, kept);
  return async () => {
    // These go first: on Windows, a folder whose name has changed only in letter case is the same folder.
    for (const place of dropped) await removeFolder(place);
    for (const place of kept) await writeFolder(place, siblings.get(place)!);
    await finishOwn();
  };
}

/** The files that earlier builds wrote into a folder, each with its hash. */
export async function readRecord(folder: string): Promise<Map<string, unknown>> {
  return new Map((await readEntries(folder)).filter(([path]) => !path.split(/[\\/]/).includes('..')));
}

/** The folders that the last build of a plugin's folder wrote beside it. */
export async function readSiblings(folder: string): Promise<string[]> {
  const names = (await readEntries(folder)).flatMap(([key]) => SIBLING_KEY.exec(key)?.[1] ?? []);
  return names.map((name) => join(dirname(folder), name));
}

const hashOnDisk = (file: string): Promise<string | undefined> =>
  readFile(file).then(hashOf, () => undefined);

async function checkNothingInWay(folder: string, files: Files): Promise<void> {
  const earlier = await readRecord(folder);
  for (const [path, content] of files) {
    const found = await hashOnDisk(join(folder, path));
    if (found && found !== hashOf(content) && !earlier.has(path)) {
      throw new InputError(
        `${join(folder, path)} is in the way, and this build did not write it. Move or delete it, or build elsewhere.`,
      );
    }
  }
}

/** Puts files on a folder's record. The returned function removes those that are on it from earlier builds. */
async function claimFolder(
  folder: string,
  files: Files,
  siblings: readonly string[] = [],
): Promise<() => Promise<void>> {
  const earlier = await readRecord(folder);
  const current = new Map([...files].map(([path, content]) => [path, hashOf(content)]));
  for (const sibling of siblings) current.set(`../${basename(sibling)}/`, 'folder');
  // Both builds' files stay on record until the old ones are gone, in case this one is interrupted.
  await writeRecord(folder, new Map([...earlier, ...current]));

  return async () => {
    const kept = new Set([...current.keys()].map((path) => path.toLowerCase()));
    for (const [path, hash] of earlier) {
      const file = join(folder, path);
      // A file that somebody has edited since is theirs.
      if (!kept.has(path.toLowerCase()) && (await hashOnDisk(file)) === hash) await rm(file);
    }
    await writeRecord(folder, current);
  };
}

async function writeFolder(folder: string, files: Files): Promise<void> {
  const removeLeftovers = await claimFolder(folder, files);
  for (const [path, content] of files) {
    const file = join(folder, path);
    if ((await hashOnDisk(file)) === hashOf(content)) continue;
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, content);
  }
  await removeLeftovers();
}

/** Takes back what builds wrote into a folder. Its emptied manifest would otherwise be deployed over the real one. */
async function removeFolder(folder: string): Promise<void> {
  // It has since been built as a plugin by itself.
  if ((await readRecord(folder)).has('umbraco-package.json')) return;
  await writeFolder(folder, new Map());
  await rm(join(folder, BUILD_RECORD));
  await removeIfEmpty(folder);
}

async function removeIfEmpty(folder: string): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true }))
    if (entry.isDirectory()) await removeIfEmpty(join(folder, entry.name));
  if ((await readdir(folder)).length === 0) await rmdir(folder);
}

async function readEntries(folder: string): Promise<[string, unknown][]> {
  try {
    return Object.entries(JSON.parse(await readFile(join(folder, BUILD_RECORD), 'utf8')) as object);
  } catch {
    return [];
  }
}

async function writeRecord(folder: string, record: ReadonlyMap<string, unknown>): Promise<void> {
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, BUILD_RECORD), JSON.stringify(Object.fromEntries(record), null, 2));
}
