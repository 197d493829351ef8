import { lstat, readdir, readFile, realpath } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { hashOf } from '../vite-plugin/output.js';
import { BUILD_RECORD } from '../vite-plugin/written-files.js';
import { InputError } from '../read/input-error.js';
import { isRecord, readJson } from '../read/json.js';
import { isInside } from '../read/input-folder.js';
import type { OldPlugin } from './old-plugin.js';

type Input = Pick<OldPlugin, 'input' | 'site'>;

const rootsOf = ({ input, site }: Input): readonly string[] => site?.inputs ?? [input.root];
const nounOf = ({ site }: Input): string => (site ? 'site' : 'plugin');

/** Refuses a folder to write to, which need not exist yet, that is in the input folder or leads there by a link. */
export async function checkOutside(folder: string, input: Input): Promise<void> {
  const real = await toRealPath(resolve(folder));
  const root = rootsOf(input).find((root) => isInside(real, root));
  if (root) {
    throw new InputError(
      `${folder} is inside the ${nounOf(input)}'s folder, ${root}, and nothing is ever written there. Choose a folder outside it.`,
    );
  }
}

/** Refuses a folder where a build would write into the input folder, or over somebody's work. */
export async function checkBuildFolder(folder: string, input: Input): Promise<void> {
  await checkOutside(folder, input);
  const real = await toRealPath(resolve(folder));
  if (rootsOf(input).some((root) => isInside(root, real)))
    throw new InputError(
      `${folder} holds the ${nounOf(input)}'s folder, and nothing is ever written there. Choose another.`,
    );

  // The build refuses files that are not on its record, but replaces those that are, even after an edit.
  const record = await readJson(join(folder, BUILD_RECORD)).catch(() => ({}));
  const check = async (prefix: string): Promise<void> => {
    for (const entry of await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => [])) {
      const path = prefix + entry.name;
      const file = join(folder, path);
      if (entry.isDirectory()) await check(`${path}/`);
      else if (!entry.isFile() || (await lstat(file)).nlink > 1)
        throw new InputError(
          `${file} is a link, and writing there would change another file. Remove it, or choose another folder.`,
        );
      else if (
        isRecord(record) &&
        Object.hasOwn(record, path) &&
        record[path] !== hashOf(await readFile(file))
      )
        throw new InputError(
          `${file} was edited after it was written, and would be lost. Move or delete it, or choose another folder.`,
        );
    }
  };
  await check('');
}

async function toRealPath(path: string): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real) return real;
  if ((await lstat(path).catch(() => undefined))?.isSymbolicLink())
    throw new InputError(`${path} is a link that leads nowhere. Remove it, or choose another folder.`);
  return dirname(path) === path ? path : join(await toRealPath(dirname(path)), basename(path));
}
