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
  const add = <Type extends FilePlace & { key: string }>(known: Map<string, Type>, type: Type): void => {
    const first = known.get(type.key);
    if (!first) known.set(type.key, type);
    else
      note(`It has the same key as ${first.file}, which was read in its place. Delete the stale one.`, {
        file: type.file,
      });
  };
  for (const part of from.parts) {
    for (const stored of await readPart(project, part, from.format, note)) {
      if (stored.is === 'data type') add(types.dataTypes, stored.type);
      if (stored.is === 'content type') add(types.contentTypes, stored.type);
      if (stored.is === 'upgraded') types.upgraded++;
    }
  }
  return types;
}

async function readPart(
  project: string,
  part: string,
  format: DataType['format'],
  note: Note,
): Promise<StoredType[]> {
  const passOver = (file: string, error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    note(`Not read, so the types in it are unknown: ${error.message.replaceAll(join(project, part), part)}`, {
      file,
    });
  };
  const wanted = SCHEMA_FILES[format];
  const folder = await InputFolder.open(join(project, part), wanted).catch((error: unknown) =>
    passOver(part, error),
  );
  if (!folder) return [];

  const unread = [
    ...folder.skipped.keys(),
    ...folder.files.filter((path) => !wanted.test(folder.targetOf(path))),
  ];
  for (const path of unread.filter((each) => wanted.test(each)))
    note('Not read, as it is a link to a file of another kind or folder. Copy the file here.', {
      file: `${part}/${path}`,
    });

  const parse = format === 'uSync' ? parseUSyncFile : parseDeployFile;
  const stored: StoredType[] = [];
  for (const path of folder.files.filter((each) => !unread.includes(each))) {
    const file = `${part}/${path}`;
    try {
      stored.push(parse((await folder.readText(path)).text, file));
    } catch (error) {
      passOver(file, error);
    }
  }
  return stored;
}
