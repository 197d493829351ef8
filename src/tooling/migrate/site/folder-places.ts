import { readdir, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { isInside, isSkipped } from '../../read/input-folder.js';
import { findFolder, isFolder } from './disk.js';
import { compareAsWindows } from './loading-order.js';
import type { ProjectContents } from './site-projects.js';

/** A folder on disk whose files a site has under `App_Plugins/<name>`. */
export interface FolderPlace {
  readonly name: string;
  /** A real path. */
  readonly folder: string;
  /** Where in `App_Plugins/<name>` its files are: empty, or a path with a slash at its end. */
  readonly subfolder: string;
  /** Whether it is in a web root, which Umbraco reads before the content root. */
  readonly isInWebRoot: boolean;
  /** Whether only the site's authors can have put it there. NuGet copies packages into any `App_Plugins`. */
  readonly isSource: boolean;
  /** Whether it is a link that leads out of the site's projects. */
  readonly leadsOut?: boolean;
}

/** The folders in each `App_Plugins` of a site's projects. Of two with one name, the site serves the first. */
export async function findFolderPlaces(projects: readonly ProjectContents[]): Promise<FolderPlace[]> {
  async function listIn(
    parent: string | undefined,
    isInWebRoot: boolean,
    isSource: boolean,
  ): Promise<FolderPlace[]> {
    const places: FolderPlace[] = [];
    for (const name of parent ? (await readdir(parent)).sort(compareAsWindows) : []) {
      if (isSkipped(name) || !(await isFolder(join(parent!, name)))) continue;
      const folder = await realpath(join(parent!, name));
      const roots = projects.flatMap(({ folder, appPlugins }) => [folder, appPlugins ?? folder]);
      const leadsOut = !roots.some((root) => isInside(folder, root));
      places.push({ name, folder, subfolder: '', isInWebRoot, isSource, leadsOut });
    }
    return places;
  }

  const places: FolderPlace[] = [];
  for (const { mount, project, folder } of projects) {
    if (!mount || mount.folder === folder) continue;
    const isSource = project?.kind === 'razor';
    const [isPlugin, name, subfolder = ''] = /^\/App_Plugins\/(?:([^/]+)\/(.*))?$/i.exec(mount.url) ?? [];
    if (name) places.push({ name, folder: mount.folder, subfolder, isInWebRoot: true, isSource });
    else if (isPlugin) places.push(...(await listIn(mount.folder, true, isSource)));
    else if (mount.url === '/')
      places.push(...(await listIn(await findFolder(mount.folder, 'App_Plugins'), true, isSource)));
  }
  for (const { appPlugins } of projects) places.push(...(await listIn(appPlugins, false, false)));
  return places;
}
