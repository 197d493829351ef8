import { lstat, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../../read/input-error.js';
import { checkOutside } from '../destination.js';
import type { OldPlugin } from '../old-plugin.js';
import { PAGE_START } from './format-page.js';

/** Writes a report's page, unless that would change the input or replace anything but an earlier report. */
export async function writePage(file: string, page: string, plugin: OldPlugin): Promise<void> {
  await checkOutside(file, plugin);
  try {
    const earlier = await lstat(file).catch(() => undefined);
    if (earlier?.isDirectory())
      throw new InputError(`${file} is a folder. Name a file, such as report.html.`);
    if (earlier && (!earlier.isFile() || earlier.nlink > 1))
      throw new InputError(
        `${file} is a link or a device, and writing there would change something else. Choose another name.`,
      );
    if (earlier && !(await readFile(file, 'utf8')).replace(/^\ufeff|\r/g, '').startsWith(PAGE_START))
      throw new InputError(`${file} exists and is not an earlier report. Choose another name, or delete it.`);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, page);
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${file} cannot be written (${messageOf(cause)}). Choose another place.`, { cause });
  }
}
