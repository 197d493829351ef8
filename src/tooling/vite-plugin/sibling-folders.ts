import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../read/input-error.js';
import { isSkipped } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';
import { walkFolder } from '../read/walk-folder.js';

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
    await walkFolder(join(parent, name), {
      // A view may use a library from its folder's node_modules, of which `--include` has copied just that.
      shouldEnter: (path) => basename(path) !== '.git',
      async onFile(path) {
        const file = join(parent, name, path);
        if ((await stat(file).catch(() => undefined))?.isFile()) files.set(`../${name}/${path}`, file);
      },
    });
  }
  return files;
}

/** Whether a path from the plugin's folder leads into one beside it. */
export const isInSibling = (path: string): boolean => path.startsWith('../');
