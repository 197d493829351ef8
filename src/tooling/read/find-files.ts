import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError, messageOf } from './input-error.js';

export const SKIPPED_FOLDERS = /^(node_modules|bin|obj|\.git)$/i;

/**
 * Lists the files under a folder that pass a test, by name, and a folder's own files before its subfolders'.
 * The test gets a path relative to `folder`, with forward slashes. The results start with `folder`.
 */
export async function findFiles(
  folder: string,
  predicate: (relativePath: string) => boolean = () => true,
): Promise<string[]> {
  const search = async (prefix: string): Promise<string[]> => {
    const path = join(folder, prefix);
    const entries = await readdir(path, { withFileTypes: true }).catch((cause: unknown) => {
      throw new InputError(`${path} is not a readable folder (${messageOf(cause)}). Check the path.`, {
        cause,
      });
    });
    entries.sort((a, b) => a.name.localeCompare(b.name, 'en'));

    const files: string[] = [];
    const nested: string[][] = [];
    for (const entry of entries) {
      const file = join(path, entry.name);
      // A link to a folder is not followed, because it may lead back here.
      if (entry.isDirectory()) {
        if (!SKIPPED_FOLDERS.test(entry.name)) nested.push(await search(`${prefix}${entry.name}/`));
      } else if (predicate(prefix + entry.name) && (entry.isFile() || (await leadsToFile(file)))) {
        files.push(file);
      }
    }
    return files.concat(nested.flat());
  };
  return search('');
}

export const isLanguageFile = (path: string): boolean => /(^|\/)lang\/[^/]+\.xml$/i.test(path);

export const isManifest = (path: string): boolean => /(^|\/)package\.manifest$/i.test(path);

export function findLanguageFiles(folder: string): Promise<string[]> {
  return findFiles(folder, isLanguageFile);
}

export function findPackageManifests(folder: string): Promise<string[]> {
  return findFiles(folder, isManifest);
}

/** The file or folder at an absolute path, which may have been written on Windows, in any letter case. */
export async function findInAnyCase(path: string): Promise<string | undefined> {
  if (await stat(path).catch(() => undefined)) return path;
  const parent = dirname(path) === path ? undefined : await findInAnyCase(dirname(path));
  const names = parent === undefined ? [] : await readdir(parent).catch(() => []);
  const name = names.find((name) => name.toLowerCase() === basename(path).toLowerCase());
  return name && join(parent!, name);
}

async function leadsToFile(link: string): Promise<boolean> {
  return (await stat(link).catch(() => undefined))?.isFile() ?? false;
}
