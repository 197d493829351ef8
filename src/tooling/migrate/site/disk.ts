import { readdir, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { findInAnyCase } from '../../read/find-files.js';

/** The names in a folder. One that is missing or unreadable has none. */
export const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

/** Whether a path leads to a folder. */
export const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => undefined))?.isDirectory() ?? false;

/** The folder at a path from another, in any letter case. */
export async function findFolder(parent: string, path: string): Promise<string | undefined> {
  const found = await findInAnyCase(join(parent, path));
  return found && (await isFolder(found)) ? found : undefined;
}

/** The way from one folder to a path, with forward slashes. */
export const wayTo = (from: string, path: string): string => relative(from, path).replaceAll(sep, '/') || '.';
