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
    if (!types || types.upgraded) note(describeUpgraded(chosen, types), { file: chosen.folder });
    if (!types || !(types.dataTypes.size || (types.contentTypes.size && !types.upgraded))) continue;

    for (const other of unread) {
      if (chosen.format === 'uSync' && isSharedRoot(other.folder))
        addShared(types, await readExport(projectFolder, other, note), note);
      else
        note(other.version < 14 ? describeUnread(other, chosen) : describeUpgraded(other, undefined), {
          file: other.folder,
        });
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

function describeUpgraded({ folder }: SchemaExport, types: ExportedTypes | undefined): string {
  const what = types
    ? `has data types from Umbraco 14+ (${types.upgraded}), which were`
    : 'is for Umbraco 14+, and was';
  return `${folder} ${what} not read. Only the files from before the upgrade say which block has which view.`;
}

function describeUnread(other: SchemaExport, chosen: SchemaExport): string {
  const used = `The site's types come from ${chosen.format}'s files in ${chosen.folder}.`;
  if (chosen.folder.startsWith(`${other.folder}/`))
    return `${other.folder} has copies of types, which were not read. ${used}`;
  return `${other.folder} was not read. ${used} If that is the stale folder, move it out of the project.`;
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
          `${file} may hold only its differences from ${type.file}, and the two were not merged. Check its blocks.`,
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
