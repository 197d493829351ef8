import { basename, join } from 'node:path';
import type { Declarations } from '../../model/declarations.js';
import { CSHARP_FILE, CSharpSource, openSourceFolder } from '../../read/csharp/source.js';
import { InputFolder } from '../../read/input-folder.js';
import { isCompiledIn } from './project.js';
import type { ProjectContents } from './site-projects.js';

/**
 * Reads the C# of all of a site's projects as one, since they use each other's constants. `extra` are the folders
 * of `--source`. Each path starts with its project's folder.
 */
export async function readSiteCSharp(
  projects: readonly ProjectContents[],
  extra: readonly string[],
  declared: Declarations,
): Promise<CSharpSource> {
  const lists = projects.map(({ folder, files, project }) => {
    const isCompiled = (file: string): boolean => !project || isCompiledIn(project, join(folder, file));
    return { root: folder, files: files.filter((file) => CSHARP_FILE.test(file) && isCompiled(file)) };
  });
  for (const folder of extra) lists.push(await openSourceFolder(folder));

  const input = InputFolder.gather(projects[0]!.folder);
  const taken = new Set<string>();
  for (const { root, files } of lists) {
    for (const file of files) {
      const place = join(root, file);
      if (taken.has(place)) continue;
      taken.add(place);
      const path = `${basename(root)}/${file}`;
      await input.add(input.find(path) ? place : path, place);
    }
  }
  return CSharpSource.read(input, declared.note.bind(declared));
}
