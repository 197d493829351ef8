import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { normalizePath } from 'vite';
import { findFiles, findInAnyCase } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { isInside } from '../read/input-folder.js';
import { matchName } from '../read/letter-case.js';
import type { Output } from './output.js';
import { isInSibling } from './sibling-folders.js';
import type { SourcePackage } from './source-package.js';

/** Copies Vite's public folder through the output, so that its files are on record too. Gives the files that it read. */
export async function addPublicFiles(
  publicDir: string,
  { extensions, legacy }: SourcePackage,
  output: Output,
  except: readonly string[],
): Promise<string[]> {
  if (!publicDir || !(await findInAnyCase(publicDir))) return [];
  const found = new Map<string, string>();
  for (const file of await findFiles(publicDir)) found.set(normalizePath(relative(publicDir, file)), file);
  // Of a folder such as node_modules, only what the manifest names is copied.
  const named = [
    ...extensions.flatMap(({ view }) => view ?? []),
    ...(legacy?.scripts ?? []),
    ...(legacy?.styles ?? []),
  ];
  for (const path of named.filter((path) => !isInSibling(path)))
    if (!matchName([...found.keys()], path)) found.set(path, join(publicDir, path));
  const files = [...found].filter(([, file]) => !except.includes(file));
  for (const [path, file] of files) output.add(path, await readFile(file));
  return files.map(([, file]) => file);
}

/** Copies the folders that go beside the plugin's own, which is `folder`. Gives the files that it read. */
export async function addSiblingFiles(
  { siblings }: SourcePackage,
  output: Output,
  folder: string,
): Promise<string[]> {
  for (const [path, file] of siblings) {
    if (isInside(file, join(folder, '..')))
      throw new InputError(
        `The build would write over ${file}. Keep "angular.folders" outside build.outDir.`,
      );
    output.add(path, await readFile(file));
  }
  return [...siblings.values()];
}
