import { findExports, isSharedRoot, type SchemaExport } from './find-exports.js';
import { completeTypes } from './inheritance.js';
import { readExport, type ExportedTypes, type Note } from './read-export.js';
import { NO_SCHEMA, type SiteSchema } from './site-schema.js';

/**
 * Reads a site's data types and document types from the files of uSync or Deploy in its project folder.
 * Of several exports it takes one, and notes the others. It opens no settings, content, members or users.
 */
export async function readSiteSchema(projectFolder: string, note: Note): Promise<SiteSchema> {
  const exports = await findExports(projectFolder);
  const unread = new Set(exports);
  for (const chosen of exports) {
    unread.delete(chosen);
    const types = chosen.version < 14 ? await readExport(projectFolder, chosen, note) : undefined;
    if (!types || types.upgraded) note(describeUpgraded(types), { file: chosen.folder });
    if (!types || !(types.dataTypes.size || (types.contentTypes.size && !types.upgraded))) continue;

    for (const other of unread) {
      if (chosen.format === 'uSync' && isSharedRoot(other.folder))
        addShared(types, await readExport(projectFolder, other, note), note);
      else note(describeUnread(other, chosen), { file: other.folder });
    }
    noteMissingCompositions(types, note);
    return {
      root: projectFolder,
      source: { format: chosen.format, folder: chosen.folder },
      dataTypes: [...types.dataTypes.values()],
      contentTypes: completeTypes(types.contentTypes, types.dataTypes),
    };
  }
  return { ...NO_SCHEMA, root: projectFolder };
}

function describeUpgraded(types: ExportedTypes | undefined): string {
  const which = types ? `${types.upgraded} of its data types` : 'It';
  return `${which} came from Umbraco 14+, where a block has no view, and ${types && types.upgraded > 1 ? 'were' : 'was'} not read. The files from before the upgrade have the views.`;
}

function describeUnread(other: SchemaExport, chosen: SchemaExport): string {
  const used = `The site's types were read from ${chosen.format}'s files in ${chosen.folder}.`;
  if (other.version >= 14) return `Not read, as it is for Umbraco 14+. ${used}`;
  if (chosen.folder.startsWith(`${other.folder}/`))
    return `Its own files are copies, and were not read. ${used}`;
  return `Not read. ${used} If these are the current ones, move the others out of the project.`;
}

function addShared(own: ExportedTypes, shared: ExportedTypes, note: Note): void {
  const add = <Type extends { readonly file: string }>(
    to: Map<string, Type>,
    from: Map<string, Type>,
  ): void => {
    for (const [key, type] of from) {
      const file = to.get(key)?.file;
      if (!file) to.set(key, type);
      else
        note(
          `It may hold only its differences from ${type.file}, and the two were not merged. Check its blocks.`,
          { file },
        );
    }
  };
  add(own.dataTypes, shared.dataTypes);
  add(own.contentTypes, shared.contentTypes);
}

function noteMissingCompositions({ contentTypes }: ExportedTypes, note: Note): void {
  const noted = new Set<string>();
  for (const { inherits, file } of contentTypes.values()) {
    for (const key of inherits.filter((each) => !contentTypes.has(each) && !noted.has(each))) {
      noted.add(key);
      note(
        `No file has its composition ${key}, so those properties are unknown. Export all document types.`,
        { file },
      );
    }
  }
}
