import { mkdir, readdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../read/input-error.js';

/** Files by their path in a project. */
export type ProjectFiles = Map<string, string | Uint8Array>;

/** Writes a project, unless one of its files is already there. */
export async function writeProject(folder: string, files: ProjectFiles): Promise<void> {
  const present = (await readdir(folder).catch(() => [])).map((name) => name.toLowerCase());
  const taken = [...files.keys()]
    .map((path) => path.split('/')[0]!)
    .find((name) => present.includes(name.toLowerCase()));
  if (taken)
    throw new InputError(
      `${folder} already has "${taken}", and nothing was written. Choose a new or empty folder.`,
    );
  for (const [path, content] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), content, { flag: 'wx' });
  }
}
