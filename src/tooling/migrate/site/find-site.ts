import { readdir, realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../read/input-error.js';
import { isSkipped } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';
import { readText } from '../../read/text.js';
import { findFolder, isFolder, namesIn, wayTo } from './disk.js';
import { type Project, readProjectsIn, withReferences } from './project.js';

/** Where a site is. Its paths are real ones. */
export interface FoundSite {
  /** The folder that the user named. */
  readonly given: string;
  /** Its project folder. For an `App_Plugins` that is in none, that folder itself. */
  readonly root: string;
  /** A deployed site has none. */
  readonly project: Project | undefined;
}

/** How many levels of a solution's folders are searched for its site. */
const SEARCH_DEPTH = 4;
const SIGN_OF_A_SITE = /^(.+\.csproj|web\.config|appsettings\.json|uSync|umbraco)$/i;

/** Whether a folder is a site's project folder, its `App_Plugins`, or a solution with a site. */
export const isSite = async (folder: string): Promise<boolean> => (await findSites(folder)).length > 0;

/** The site that a folder stands for, if any. A solution with several is an `InputError` that names them. */
export async function findSite(folder: string): Promise<FoundSite | undefined> {
  const sites = await findSites(folder);
  if (sites.length < 2) return sites[0];
  const choices = sites.map(({ given, root }) => `  ${join(folder, wayTo(given, root))}`);
  throw new InputError([`${folder} has ${sites.length} sites. Name one of them:`, ...choices].join('\n'));
}

async function findSites(folder: string): Promise<FoundSite[]> {
  if (!(await isFolder(folder))) return [];
  const given = await realpath(folder);
  const root = await findRoot(given);
  if (root) {
    const projects = await readProjectsIn(root);
    return [{ given, root, project: projects.find(isWeb) ?? projects[0] }];
  }
  if (await isOnePlugin(given)) return [];
  const projects = await searchForSites(given, SEARCH_DEPTH);
  return projects.map((project) => ({ given, root: project.folder, project }));
}

/** The project folder, if the folder is that, or its `wwwroot`, or one of its `App_Plugins`. */
async function findRoot(folder: string): Promise<string | undefined> {
  const isNamed = (path: string, name: string): boolean => sameText(basename(path), name);
  if (isNamed(folder, 'App_Plugins')) {
    const parent = dirname(folder);
    if (isNamed(parent, 'wwwroot')) return (await findRoot(parent)) ?? folder;
    return (await looksLikeSite(parent)) ? parent : folder;
  }
  if (await isOnePlugin(folder)) return undefined;
  if (isNamed(folder, 'wwwroot')) {
    if (!(await findFolder(folder, 'App_Plugins'))) return undefined;
    // IIS and Azure call a whole deployed site "wwwroot".
    return (await looksLikeSite(dirname(folder))) ? dirname(folder) : folder;
  }
  return (await hasAppPlugins(folder)) || (await readProjectsIn(folder)).some(isWeb) ? folder : undefined;
}

/** Whether a folder is a plugin's own, or a project that builds one. */
async function isOnePlugin(folder: string): Promise<boolean> {
  if (sameText(basename(dirname(folder)), 'App_Plugins')) return true;
  const names = await namesIn(folder);
  if (names.some((name) => /^(package\.manifest|umbraco-package\.json)$/i.test(name))) return true;
  const config = names.find((name) => /^vite\.config\./.test(name));
  return !!config && (await readText(join(folder, config)).catch(() => '')).includes('umbracoPlugin');
}

async function searchForSites(folder: string, depth: number): Promise<Project[]> {
  const site = (await readProjectsIn(folder)).find(isWeb);
  if (site) return (await runsUmbraco(site)) ? [site] : [];
  if (depth === 0) return [];
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const names = entries
    .filter((entry) => entry.isDirectory() && !isSkipped(entry.name))
    .map(({ name }) => name);
  const found: Project[] = [];
  for (const name of names.sort()) found.push(...(await searchForSites(join(folder, name), depth - 1)));
  return found;
}

/** A solution may also have an API, or tests that use the web SDK. */
async function runsUmbraco(project: Project): Promise<boolean> {
  if (project.packages.some((id) => sameText(id, 'Microsoft.NET.Test.Sdk'))) return false;
  if (await hasAppPlugins(project.folder)) return true;
  const packages = (await withReferences(project, () => {})).flatMap(({ packages }) => packages);
  return packages.some((id) => /^Umbraco\.?Cms(\.Targets|\.StaticAssets)?$/i.test(id));
}

const isWeb = ({ kind }: Project): boolean => kind === 'web' || kind === 'classic-web';

const looksLikeSite = async (folder: string): Promise<boolean> =>
  (await namesIn(folder)).some((name) => SIGN_OF_A_SITE.test(name));

const hasAppPlugins = async (folder: string): Promise<boolean> =>
  !!((await findFolder(folder, 'App_Plugins')) ?? (await findFolder(folder, 'wwwroot/App_Plugins')));
