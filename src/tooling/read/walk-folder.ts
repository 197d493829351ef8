import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from './input-error.js';

/** The folders of tools, which hold none of a plugin's own files. */
export const SKIPPED_FOLDERS = /^(node_modules|bin|obj|\.git)$/i;

/** Steers `walkFolder`. Each path starts at the walk's root, and has forward slashes. */
export interface FolderVisitor {
  /** Hears how many entries a folder has, before any of them is visited. */
  onListed?(count: number): void;
  shouldEnter(path: string): boolean;
  /** Gets each entry that is not a folder. A link to a folder is one of those, because it may lead back here. */
  onFile(path: string, entry: Dirent): Promise<void>;
}

/** Visits what is under a folder by name, and a folder's own files before its subfolders. */
export async function walkFolder(root: string, visitor: FolderVisitor, prefix = ''): Promise<void> {
  const folder = join(root, prefix);
  const entries = await readdir(folder, { withFileTypes: true }).catch((cause: unknown) => {
    throw new InputError(`${folder} is not a readable folder (${messageOf(cause)}). Check the path.`, {
      cause,
    });
  });
  visitor.onListed?.(entries.length);
  entries.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  for (const file of entries.filter((entry) => !entry.isDirectory()))
    await visitor.onFile(prefix + file.name, file);
  for (const { name } of entries.filter((entry) => entry.isDirectory())) {
    if (visitor.shouldEnter(prefix + name)) await walkFolder(root, visitor, `${prefix}${name}/`);
  }
}
