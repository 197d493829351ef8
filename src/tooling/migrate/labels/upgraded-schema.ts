import { join } from 'node:path';
import { InputError } from '../../read/input-error.js';
import { InputFolder } from '../../read/input-folder.js';
import { findExports, SCHEMA_FILES, type SchemaExport } from '../../read/schema/find-exports.js';
import { completeTypes } from '../../read/schema/inheritance.js';
import { type Note, readExport } from '../../read/schema/read-export.js';
import type { DataType, SiteSchema } from '../../read/schema/site-schema.js';
import { parseDataTypeFile } from './data-type-file.js';

async function* readUpgradedTypes(
  root: string,
  { parts, format }: SchemaExport,
  note: Note,
): AsyncGenerator<DataType> {
  const wanted = SCHEMA_FILES[format];
  for (const part of parts.filter((each) => !/ContentTypes$/i.test(each))) {
    const folder = await InputFolder.open(join(root, part), wanted);
    for (const path of folder.files.filter((each) => wanted.test(folder.targetOf(each)))) {
      const file = `${part}/${path}`;
      try {
        const found = parseDataTypeFile((await folder.readText(path)).text, file, format);
        if (found?.isUpgraded) yield found.dataType;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        note(`Its labels were not read: ${error.message}`, { file });
      }
    }
  }
}

/**
 * The types in a site's newest export, if Umbraco 14+ wrote data types there. They are what the upgraded site has,
 * so their labels are the ones to change.
 */
export async function readUpgradedSchema(root: string, note: Note): Promise<SiteSchema | undefined> {
  const [usual, ...others] = await findExports(root);
  // After an upgrade uSync starts a new folder, and Deploy writes over its files.
  const newest = others
    .filter(({ folder }) => /^usync\/v\d+$/i.test(folder))
    .reduce((a, b) => (a && a.version >= b.version ? a : b), usual);
  if (!newest) return undefined;
  // Reading the site has already noted the faults in these files.
  const { dataTypes, contentTypes, upgraded } = await readExport(root, newest, () => undefined);
  if (upgraded === 0) return undefined;
  for await (const dataType of readUpgradedTypes(root, newest, note)) dataTypes.set(dataType.key, dataType);
  return { root, dataTypes: [...dataTypes.values()], contentTypes: completeTypes(contentTypes, dataTypes) };
}
