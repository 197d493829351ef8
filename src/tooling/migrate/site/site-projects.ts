import { realpath } from 'node:fs/promises';
import { basename } from 'node:path';
import { isInside } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';
import { findFolder, namesIn, wayTo } from './disk.js';
import type { FoundSite } from './find-site.js';
import type { Mount } from './old-site.js';
import { listProjectFiles } from './project-contents.js';
import { type Project, withReferences } from './project.js';

/** The site's own folder, or that of a project which it references. */
export interface ProjectContents {
  readonly folder: string;
  readonly project: Project | undefined;
  /** What `listProjectFiles` finds there. */
  readonly files: readonly string[];
  /** Its static web assets. */
  readonly mount: Mount | undefined;
  /** Its `App_Plugins`, beside its project file. */
  readonly appPlugins: string | undefined;
}

/** Looks into a site's folder, and then into those of the projects that it references. */
export async function readSiteProjects(
  { given, root, project }: FoundSite,
  note: (message: string) => void,
): Promise<ProjectContents[]> {
  if (sameText(basename(root), 'App_Plugins'))
    return [{ folder: root, project, files: [], mount: undefined, appPlugins: root }];
  const projects = project ? await withReferences(project, note) : [undefined];
  const allowed = [given, ...projects.map((project) => project?.folder ?? root)];

  async function findOwn(folder: string, name: string): Promise<string | undefined> {
    const found = await findFolder(folder, name);
    if (!found) return undefined;
    const real = await realpath(found);
    if (allowed.some((folder) => isInside(real, folder))) return real;
    note(`${wayTo(root, found)} was not read: it is a link that leads out of the site's projects.`);
    return undefined;
  }

  async function findMount(folder: string, project: Project | undefined): Promise<Mount | undefined> {
    const wwwroot = await findOwn(folder, 'wwwroot');
    if (project?.kind === 'razor') return wwwroot ? { url: project.basePath, folder: wwwroot } : undefined;
    if (folder !== root) return undefined;
    const isClassic = project
      ? project.kind === 'classic-web'
      : !wwwroot && (await namesIn(folder)).some((name) => sameText(name, 'web.config'));
    if (isClassic) return { url: '/', folder };
    return wwwroot ? { url: '/', folder: wwwroot } : undefined;
  }

  const contents: ProjectContents[] = [];
  for (const project of projects) {
    const folder = project?.folder ?? root;
    contents.push({
      folder,
      project,
      files: await listProjectFiles(folder, folder === root, note),
      mount: await findMount(folder, project),
      appPlugins: await findOwn(folder, 'App_Plugins'),
    });
  }
  return contents;
}
