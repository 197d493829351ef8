import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { build, createLogger } from 'vite';
import { isWebAsset } from '../read/file-kinds.js';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError, messageOf, UsageError } from '../read/input-error.js';
import { isFolderName, toFolderName } from '../vite-plugin/source-package.js';
import { umbracoPlugin } from '../vite-plugin/umbraco-plugin.js';
import { readRecord, readSiblings } from '../vite-plugin/written-files.js';
import { checkBuildFolder, checkOutside } from './destination.js';
import type { OldPlugin } from './old-plugin.js';
import { toProjectFiles } from './project-files.js';
import { type ProjectFiles, writeProject } from './write-project.js';

/**
 * Builds a plugin or a site into `<out>/App_Plugins`, and adds to its notes. Gives the absolute paths of the folders
 * that it wrote, the one with the manifests first. For a site with no extension it writes none.
 */
export async function wrapPlugin(plugin: OldPlugin, out: string, name = plugin.name): Promise<string[]> {
  const { declared, extensions, site } = plugin;
  const folderName = toFolderName(name);
  if (!isFolderName(folderName))
    throw new UsageError(
      `"${name}" cannot be a plugin's name. Give --name one of letters, digits, dots and dashes.`,
    );
  if (site) await checkOutside(out, plugin);
  if (site && extensions.length === 0) return [];

  const toTarget = (folder: string): string => resolve(out, 'App_Plugins', folder);
  const target = toTarget(folderName);
  const wrapped = site?.folders.filter(({ status }) => status === 'wrapped') ?? [];
  const touched = new Set([
    target,
    ...wrapped.map(({ name }) => toTarget(name)),
    ...(await readSiblings(target)),
  ]);
  for (const folder of touched) await checkBuildFolder(folder, plugin);
  await checkOutside(tmpdir(), plugin);

  const listWritten = async (): Promise<string[]> => {
    const lists = [...touched].map(async (folder) =>
      [...(await readRecord(folder)).keys()].map((path) => (site ? `${basename(folder)}/${path}` : path)),
    );
    return (await Promise.all(lists)).flat();
  };
  const earlier = await listWritten();
  const files = await toProjectFiles(plugin, name, folderName);
  await buildInTempFolder(files, resolve(out), (message) => declared.note(message));
  const current = new Set(await listWritten());
  const withdrawn = earlier.filter(
    (path) => !current.has(path) && !isWebAsset(path) && !isLanguageFile(path) && !isManifest(path),
  );
  if (withdrawn.length > 0)
    declared.note(
      `These copies from an earlier run were removed: ${withdrawn.join(', ')}. Remove them from every site that got them, and replace any secret in them.`,
    );
  return [target, ...(await readSiblings(target))];
}

async function buildInTempFolder(
  files: ProjectFiles,
  outDir: string,
  warn: (message: string) => void,
): Promise<void> {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-')));
  try {
    await writeProject(root, files);
    await build({
      root,
      // Vite would otherwise look in the folders above for settings, and run them.
      configFile: false,
      envDir: false,
      css: { postcss: {} },
      logLevel: 'silent',
      customLogger: { ...createLogger('silent'), warn },
      plugins: [umbracoPlugin()],
      build: { outDir },
    }).catch((cause: unknown) => {
      throw new InputError(`The build failed: ${messageOf(cause)}`, { cause });
    });
  } finally {
    await rm(root, { recursive: true, force: true });
  }
}
