import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { CSHARP_FILE } from '../../read/csharp/source.js';
import { isSkipped } from '../../read/input-folder.js';
import { LIMITS } from '../../read/limits.js';

/** What a site writes, and what it serves as it is. They are large, and no source is kept in them. */
const NOT_SOURCE = /^(media|App_Data|umbraco\/(Data|Logs|models|lib|views)|wwwroot|packages|uSync\/v\d+)$/i;
const WANTED = /\.(html?|js|css)$|^package\.manifest$/i;

/** The C#, manifests, views, scripts and stylesheets in a project, by their paths in it. Links are not followed. */
export async function listProjectFiles(
  folder: string,
  note: (message: string) => void,
  prefix = '',
): Promise<string[]> {
  const entries = await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => {
    note(`${basename(folder)}/${prefix} cannot be read, and was passed over. Check its permissions.`);
    return [];
  });
  // That is another project's folder, which counts only if it is referenced.
  if (prefix && entries.some(({ name }) => /\.csproj$/i.test(name))) return [];
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const path = prefix + entry.name;
    if (entry.isFile() && (CSHARP_FILE.test(path) || WANTED.test(entry.name))) files.push(path);
    const isSource = !isSkipped(entry.name) && !(NOT_SOURCE.test(path) && !(await hasCSharp(folder, path)));
    if (entry.isDirectory() && isSource && path.split('/').length <= LIMITS.folderDepth)
      for (const file of await listProjectFiles(folder, note, `${path}/`)) files.push(file);
  }
  return files;
}

/** A library may well have a namespace called Media. */
async function hasCSharp(folder: string, path: string): Promise<boolean> {
  return (await readdir(join(folder, path)).catch(() => [])).some((name) => CSHARP_FILE.test(name));
}
