import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { matchName } from './letter-case.js';
import { SKIPPED_FOLDERS, walkFolder } from './walk-folder.js';

/**
 * Lists the files under a folder that pass a test, by name, and a folder's own files before its subfolders'.
 * The test gets a path relative to `folder`, with forward slashes. The results start with `folder`.
 */
export async function findFiles(
  folder: string,
  predicate: (relativePath: string) => boolean = () => true,
): Promise<string[]> {
  const files: string[] = [];
  await walkFolder(folder, {
    shouldEnter: (path) => !SKIPPED_FOLDERS.test(basename(path)),
    async onFile(path, entry) {
      const file = join(folder, path);
      if (predicate(path) && (entry.isFile() || (await leadsToFile(file)))) files.push(file);
    },
  });
  return files;
}

/** Whether Umbraco 8-13 take the file at a path, with forward slashes, for a language file. */
export const isLanguageFile = (path: string): boolean => /(^|\/)lang\/[^/]+\.xml$/i.test(path);

/** Whether a path, with forward slashes, is that of a package.manifest. */
export const isManifest = (path: string): boolean => /(^|\/)package\.manifest$/i.test(path);

/** The language files at any depth under a folder. */
export function findLanguageFiles(folder: string): Promise<string[]> {
  return findFiles(folder, isLanguageFile);
}

/** Every package.manifest at any depth under a folder. */
export function findPackageManifests(folder: string): Promise<string[]> {
  return findFiles(folder, isManifest);
}

/** The file or folder at an absolute path, which may have been written on Windows, in any letter case. */
export async function findInAnyCase(path: string): Promise<string | undefined> {
  if (await stat(path).catch(() => undefined)) return path;
  const parent = dirname(path) === path ? undefined : await findInAnyCase(dirname(path));
  if (parent === undefined) return undefined;
  const name = matchName(await readdir(parent).catch(() => []), basename(path));
  return name && join(parent, name);
}

async function leadsToFile(link: string): Promise<boolean> {
  return (await stat(link).catch(() => undefined))?.isFile() ?? false;
}
