import { createHash } from 'node:crypto';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../read/input-error.js';
import { isRecord, parseJson } from '../../read/json.js';
import { companionFiles, type CompanionSettings } from './companion-files.js';

const RECORD = 'companion.json';

/** What the last run wrote. A file whose hash differs from its own here has been edited since. */
export interface CompanionRecord extends CompanionSettings {
  readonly hashes: Readonly<Record<string, string>>;
}

/** What became of the files, each by its name. */
export interface CompanionChanges {
  readonly written: string[];
  /** Edited or deleted by the user, and left so. */
  readonly kept: string[];
  /** Those of `kept` that have a new version too, which is beside them as `<name>.new`. */
  readonly toMerge: string[];
}

/** Git and editors change line ends and add a byte order mark, and that is no edit. */
const hashOf = (text: string): string =>
  createHash('sha256')
    .update(text.replace(/^\ufeff|\r/g, ''))
    .digest('hex')
    .slice(0, 16);

const readIfThere = (file: string): Promise<string | undefined> =>
  readFile(file, 'utf8').catch((error: NodeJS.ErrnoException) =>
    error.code === 'ENOENT' ? undefined : Promise.reject(error),
  );

/** The record in a companion's folder, if it has been written before. */
export async function readCompanionRecord(folder: string): Promise<CompanionRecord | undefined> {
  const file = join(folder, RECORD);
  const text = await readIfThere(file);
  if (text === undefined) return undefined;
  const record = parseJson(text.replace(/^\ufeff/, ''), file);
  const isTexts = (list: unknown): list is string[] =>
    Array.isArray(list) && list.every((item) => typeof item === 'string');
  if (isRecord(record) && isTexts(record.plugins) && isTexts(record.sections) && isRecord(record.hashes))
    return {
      plugins: record.plugins,
      sections: record.sections,
      hashes: record.hashes as Record<string, string>,
    };
  throw new InputError(
    `${file} is not as "companion" wrote it. Restore it, or delete it: then every file that differs counts as edited, and is kept.`,
  );
}

/** Writes or updates the companion in its folder. It never overwrites or deletes a file that the user has changed. */
export async function writeCompanion(folder: string, settings: CompanionSettings): Promise<CompanionChanges> {
  const earlier = new Map(Object.entries((await readCompanionRecord(folder))?.hashes ?? {}));
  const files = await companionFiles(settings);
  const changes: CompanionChanges = { written: [], kept: [], toMerge: [] };
  const hashOnDisk = async (name: string): Promise<string | undefined> => {
    const text = await readIfThere(join(folder, name));
    return text === undefined ? undefined : hashOf(text);
  };
  await mkdir(folder, { recursive: true });

  for (const [name, text] of files) {
    const current = await hashOnDisk(name);
    if (current === hashOf(text)) continue;
    if (current === earlier.get(name)) {
      await writeFile(join(folder, name), text);
      changes.written.push(name);
      continue;
    }
    changes.kept.push(name);
    if (current === undefined) continue;
    if (earlier.get(name) !== hashOf(text)) await writeFile(join(folder, `${name}.new`), text);
    if ((await hashOnDisk(`${name}.new`)) !== undefined) changes.toMerge.push(name);
  }
  for (const [name, hash] of earlier) {
    const isWithdrawn = !files.has(name) && /^\w+\.cs$/.test(name);
    if (isWithdrawn && (await hashOnDisk(name)) === hash) await rm(join(folder, name));
  }

  const hashes = Object.fromEntries([...files].map(([name, text]) => [name, hashOf(text)]));
  await writeFile(join(folder, RECORD), `${JSON.stringify({ ...settings, hashes }, null, 2)}\n`);
  return changes;
}
