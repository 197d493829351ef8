import type { Dirent } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { LIMITS } from '../limits.js';
import { readText } from '../text.js';
import type { DataType } from './site-schema.js';

/** A folder to which uSync or Deploy has written a site's types. Its paths start at the project. */
export interface SchemaExport {
  readonly format: DataType['format'];
  readonly folder: string;
  /** The folders with the files to read. Those beside them hold content, members and users. */
  readonly parts: readonly string[];
  /** The major version of Umbraco that wrote it, as far as that shows. */
  readonly version: number;
}

/** The names of the files that hold data types and document types. */
export const SCHEMA_FILES = {
  uSync: /^(?!(.*\/)?(web|app)\.config$).*\.config$/i,
  Deploy: /^(data|document)-type__[^/]*\.uda$/i,
} as const;

const MAX_DEPTH = 3;
const NOT_EXPORTS = /^(\..*|node_modules|bin|obj|App_Plugins|media|Views)$/i;
const DEPLOY_FOLDER = /^(umbraco\/Deploy|data)(\/revision)?$/i;

/** The exports in a project, the one that the site most likely uses first. */
export async function findExports(project: string): Promise<SchemaExport[]> {
  const found: SchemaExport[] = [];
  const folders = [''];
  for (const folder of folders) {
    const entries = await list(join(project, folder));
    const exported = (await asUSync(project, folder, entries)) ?? (await asDeploy(project, folder, entries));
    if (exported) found.push(exported);
    if (exported?.format === 'uSync' || folder.split('/').length >= MAX_DEPTH) continue;
    if (folders.length > LIMITS.folderEntries) continue;
    const children = entries.filter((entry) => entry.isDirectory() && !NOT_EXPORTS.test(entry.name));
    folders.push(...children.map(({ name }) => posix.join(folder, name)));
  }
  const packages = await readPackageNames(project);
  const ranks = new Map(found.map((each) => [each, rank(each, packages)]));
  return found.sort(
    (a, b) =>
      ranks
        .get(b)!
        .map((n, i) => n - ranks.get(a)![i]!)
        .find(Boolean) ?? 0,
  );
}

/** The site's settings name the folder, but they also hold its secrets. So the project file and the names decide. */
function rank({ format, folder, version }: SchemaExport, packages: string): number[] {
  const isOn8 = /"UmbracoCms(\.\w+)?"/i.test(packages) && !/"Umbraco\.Cms\b/i.test(packages);
  const isInstalled = (format === 'uSync' ? /"uSync\b/i : /"Umbraco\.?(Deploy|Cloud)\b/i).test(packages);
  const isUsual = /^usync\/v\d+$|\/revision$/i.test(folder);
  const isCopy = !isUsual && (format === 'Deploy' || folder.split('/').length > 2 || isSharedRoot(folder));
  return [!isCopy, isOn8 === version <= 8, isInstalled, version, isUsual, format === 'Deploy'].map(Number);
}

/** Whether a folder is the one in which uSync 13 keeps the types that several sites share. */
export const isSharedRoot = (folder: string): boolean => /^usync\/root$/i.test(folder);

async function asUSync(
  project: string,
  folder: string,
  entries: Dirent[],
): Promise<SchemaExport | undefined> {
  const parts = entries.filter((entry) => entry.isDirectory() && /^(Data|Content)Types$/i.test(entry.name));
  const marker = entries.find((entry) => entry.isFile() && /^usync\.config$/i.test(entry.name));
  if (!parts.length || !(marker || /(^|\/)usync/i.test(folder))) return undefined;
  const written = marker && /<uSync\s[^>]*version="(\d+)/.exec(await read(project, folder, marker.name));
  return {
    format: 'uSync',
    folder,
    parts: parts.map(({ name }) => posix.join(folder, name)),
    version: Number(written?.[1] ?? /\/v(\d+)$/i.exec(folder)?.[1] ?? 9),
  };
}

async function asDeploy(
  project: string,
  folder: string,
  entries: Dirent[],
): Promise<SchemaExport | undefined> {
  if (!DEPLOY_FOLDER.test(folder)) return undefined;
  const files = entries.filter((entry) => entry.isFile() && SCHEMA_FILES.Deploy.test(entry.name));
  if (!files.length) return undefined;
  // Deploy writes a file only when its type is saved, so the versions in a folder differ.
  let version = /^data/i.test(folder) ? 8 : 9;
  for (const { name } of files) {
    const written = Number(/"__version":\s*"(\d+)/.exec(await read(project, folder, name))?.[1]);
    if (written > version && written < 14) version = written;
  }
  return { format: 'Deploy', folder, parts: [folder], version };
}

/** The text of the files that list a project's NuGet packages. */
async function readPackageNames(project: string): Promise<string> {
  const files = (await list(project)).filter(
    (entry) => entry.isFile() && /\.csproj$|^packages\.config$/i.test(entry.name),
  );
  return (await Promise.all(files.map(({ name }) => read(project, name)))).join('\n');
}

async function list(folder: string): Promise<Dirent[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries.sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** A file that cannot be read gives no hint. */
const read = (...path: string[]): Promise<string> => readText(join(...path)).catch(() => '');
