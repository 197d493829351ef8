import { readFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { COMPANION_FOLDER } from '../../../read/csharp/companion-mark.js';
import type { BuiltFile } from '../../removed/built-file.js';

const SETTINGS = `${COMPANION_FOLDER}/Settings.cs`;

/** Whether the companion of a file's project asks for a section, as `companion --section` makes it. */
export function asksForSection({ source, root }: BuiltFile): boolean {
  let path = source.placeOf(root).file;
  let onDisk = source.diskPathOf(root);
  while (path !== posix.dirname(path)) {
    [path, onDisk] = [posix.dirname(path), dirname(onDisk)];
    if (source.companionFiles.includes(posix.join(path, SETTINGS)))
      return /^[^/\n]*\bSections\s*=\s*\[\s*"/m.test(readFileSync(join(onDisk, SETTINGS), 'utf8'));
  }
  return false;
}
