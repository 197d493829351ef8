import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { findFiles } from '../read/find-files.js';
import { InputError, UsageError } from '../read/input-error.js';
import { isFolderName, toFolderName } from '../vite-plugin/source-package.js';
import { ownFolder, ownSpecifier } from './own-package.js';

/** Files by their path in a project. */
export type ProjectFiles = Map<string, string | Uint8Array>;

/** The files of a new project, from the package's `templates/plugin` folder. */
export async function scaffold(name: string): Promise<ProjectFiles> {
  const alias = toFolderName(name);
  if (!isFolderName(alias) || /[^\S ]/.test(name)) {
    throw new UsageError(
      `"${name}" cannot be a plugin's name. Use letters, digits, spaces, dots and dashes.`,
    );
  }
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ['plugin'];
  const values: Record<string, string> = {
    name,
    alias,
    slug: words.join('-'),
    area: words.map((word, index) => (index ? word[0]!.toUpperCase() + word.slice(1) : word)).join(''),
    bridge: JSON.stringify(await ownSpecifier()).slice(1, -1),
  };

  const template = join(ownFolder, 'templates', 'plugin');
  const files: ProjectFiles = new Map();
  for (const file of await findFiles(template)) {
    const text = (await readFile(file, 'utf8')).replace(
      /%(name|alias|slug|area|bridge)%/g,
      (_, key: string) => values[key]!,
    );
    // npm would drop a .gitignore from this package, and take a package.json for one of its own.
    files.set(
      relative(template, file)
        .replaceAll('\\', '/')
        .replace(/\.template$/, ''),
      text,
    );
  }
  return files;
}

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
