import { realpath } from 'node:fs/promises';
import { join } from 'node:path';
import type { Declarations } from '../../model/declarations.js';
import { CSHARP_FILE, CSharpSource } from '../../read/csharp/source.js';
import { InputFolder, isInside } from '../../read/input-folder.js';
import { wayTo } from '../site/disk.js';
import { listProjectFiles } from '../site/project-contents.js';
import { isCompiledIn, readProjectsIn, withReferences } from '../site/project.js';

/**
 * The C# of the projects that the folders of `--source` reference. It has to compile too, so `scan` reads it. What it
 * registers belongs to other plugins. Each path starts at the folder that references it.
 */
export async function readReferencedCSharp(
  folders: readonly string[],
  declared: Declarations,
): Promise<CSharpSource[]> {
  const note = declared.note.bind(declared);
  const roots = await Promise.all(folders.map((folder) => realpath(folder)));
  const taken = [...roots];
  const sources: CSharpSource[] = [];
  for (const root of roots) {
    const [first] = await readProjectsIn(root);
    const input = InputFolder.gather(root);
    for (const project of first ? await withReferences(first, note) : []) {
      if (taken.some((folder) => isInside(project.folder, folder))) continue;
      taken.push(project.folder);
      for (const path of await listProjectFiles(project.folder, false, note)) {
        const file = join(project.folder, path);
        if (CSHARP_FILE.test(path) && isCompiledIn(project, file)) await input.add(wayTo(root, file), file);
      }
    }
    if (input.files.length > 0) sources.push(await CSharpSource.read(input, note));
  }
  return sources;
}
