import { join } from 'node:path';
import type { FilePlace } from '../file-place.js';
import { InputError } from '../input-error.js';
import { InputFolder } from '../input-folder.js';
import { parseDeployFile } from './deploy-file.js';
import { SCHEMA_FILES, type SchemaExport } from './find-exports.js';
import type { DataType } from './site-schema.js';
import type { StoredContentType, StoredType } from './stored-type.js';
import { parseUSyncFile } from './usync-file.js';

/** Hears of something that the site's owner should know. */
export type Note = (message: string, place?: FilePlace) => void;

/** The types in one export, by key. */
export interface ExportedTypes {
  readonly dataTypes: Map<string, DataType>;
  readonly contentTypes: Map<string, StoredContentType>;
  /** How many data types were passed over because Umbraco 14+ wrote them. */
  upgraded: number;
}

/** Reads the types in one export. A file that cannot be read is a note. */
export async function readExport(project: string, from: SchemaExport, note: Note): Promise<ExportedTypes> {
  const types: ExportedTypes = { dataTypes: new Map(), contentTypes: new Map(), upgraded: 0 };
  const leaveOut = (file: string, fault: string): void =>
    note(`${fault.startsWith(file) ? fault : `${file}: ${fault}`} It was left out.`, { file });

  function add<Type extends FilePlace & { key: string }>(known: Map<string, Type>, type: Type): void {
    const first = known.get(type.key);
    if (first) leaveOut(type.file, `${first.file} has the same key. Delete the stale one.`);
    else known.set(type.key, type);
  }

  for (const part of from.parts) {
    for await (const stored of readPart(project, part, from.format, leaveOut)) {
      if (stored.is === 'data type') add(types.dataTypes, stored.type);
      if (stored.is === 'content type') add(types.contentTypes, stored.type);
      if (stored.is === 'upgraded') types.upgraded++;
    }
  }
  return types;
}

async function* readPart(
  project: string,
  part: string,
  format: DataType['format'],
  leaveOut: (file: string, fault: string) => void,
): AsyncGenerator<StoredType> {
  async function attempt<Result>(file: string, read: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leaveOut(file, error.message.replaceAll(join(project, part), part));
      return undefined;
    }
  }
  const wanted = SCHEMA_FILES[format];
  const parse = format === 'uSync' ? parseUSyncFile : parseDeployFile;
  const folder = await attempt(part, () => InputFolder.open(join(project, part), wanted));
  if (!folder) return;

  for (const path of [...folder.files, ...folder.skipped.keys()].filter((each) => wanted.test(each))) {
    const file = `${part}/${path}`;
    const stored = await attempt(file, async () => {
      if (folder.skipped.has(path) || !wanted.test(folder.targetOf(path)))
        throw new InputError('A link is followed only to a type in this folder. Copy the file here.');
      return parse((await folder.readText(path)).text, file);
    });
    if (stored) yield stored;
  }
}
