import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { ProjectFiles } from '../migrate/write-project.js';
import { findFiles } from '../read/find-files.js';
import { UsageError } from '../read/input-error.js';
import { isFolderName, toFolderName } from '../vite-plugin/source-package.js';
import { ownFolder, ownSpecifier } from './own-package.js';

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
