import { readdir } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { normalizePath } from 'vite';
import { findFiles } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { isSkipped } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';

/** The files of the folders that a build puts beside the plugin's own, by their paths from that, like `../Shop/a.js`. */
export type SiblingFiles = ReadonlyMap<string, string>;

/** Lists the files under `angular.folders`. `own` is the plugin's folder in `App_Plugins`. */
export async function listSiblingFiles(parent: string, own: string): Promise<SiblingFiles> {
  const files = new Map<string, string>();
  const entries = await readdir(parent, { withFileTypes: true });
  entries.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  for (const { name } of entries.filter((entry) => !entry.isFile() && !isSkipped(entry.name))) {
    if (sameText(name, own))
      throw new InputError(
        `${join(parent, name)} has the name of the plugin's own folder. Rename one of them.`,
      );
    for (const file of await findFiles(join(parent, name)))
      files.set(`../${normalizePath(relative(parent, file))}`, file);
  }
  return files;
}

/** Whether a path from the plugin's folder leads into one beside it. */
export const isInSibling = (path: string): boolean => path.startsWith('../');
