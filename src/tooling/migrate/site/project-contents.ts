import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { CSHARP_FILE } from '../../read/csharp/source.js';
import { isSkipped } from '../../read/input-folder.js';
import { LIMITS } from '../../read/limits.js';
import { isProjectFile } from './project.js';

/** What a site writes or serves as it is. These are large, and its source is not in them. */
const SITE_DATA = /^(wwwroot|App_Data|umbraco\/(Data|Logs)|media\/[a-z]*\d[a-z\d]*)$/i;
const BROWSER_FILE = /\.(html?|js|css)$|^package\.manifest$/i;

/** The C#, manifests, views, scripts and stylesheets in a project, by their paths in it. Links are not followed. */
export async function listProjectFiles(
  folder: string,
  isSite: boolean,
  note: (message: string) => void,
): Promise<string[]> {
  const files: string[] = [];
  async function list(prefix: string, depth: number): Promise<void> {
    const entries = await readdir(join(folder, prefix), { withFileTypes: true }).catch(() => {
      note(`${basename(folder)}/${prefix} cannot be read, and was passed over. Check its permissions.`);
      return [];
    });
    // That is another project's folder, which counts only if it is referenced.
    if (prefix && entries.some(({ name }) => isProjectFile(name))) return;
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en'))) {
      const path = prefix + entry.name;
      if (entry.isFile() && (CSHARP_FILE.test(path) || BROWSER_FILE.test(entry.name))) files.push(path);
      const isPassedOver = isSkipped(entry.name) || (isSite && SITE_DATA.test(path));
      if (entry.isDirectory() && !isPassedOver && depth < LIMITS.folderDepth)
        await list(`${path}/`, depth + 1);
    }
  }
  await list('', 0);
  return files;
}
