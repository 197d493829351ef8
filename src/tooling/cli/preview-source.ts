import { watch } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { COMPANION_TEMPLATE } from '../migrate/companion/companion-files.js';
import type { PluginFlags } from '../migrate/from-flags.js';
import type { OldPlugin } from '../migrate/old-plugin.js';
import { findFolder } from '../migrate/site/disk.js';
import { isSite } from '../migrate/site/find-site.js';
import { InputError, UsageError } from '../read/input-error.js';
import { sameText } from '../read/letter-case.js';
import { readRecord, readSiblings } from '../vite-plugin/written-files.js';
import { watchProject } from './watch-project.js';
import { watchSite } from './watch-site.js';

/** What a folder on the command line gives a preview. It follows the folder's changes. */
export interface PreviewSource {
  /** Whether it is a site, or was made for the upgrade of one, and so is shown on 14+ by default. */
  readonly isUpgrade: boolean;
  /** The folders to serve in `App_Plugins`. */
  plugins(): Promise<readonly string[]>;
  /** What was read, if it is wrapped on the way. */
  original?(): OldPlugin;
}

const withSiblings = async (folder: string): Promise<string[]> => [folder, ...(await readSiblings(folder))];

/**
 * Opens a project, a finished plugin, the output of a build, or a site. With flags, it wraps an old plugin too.
 * `compilesSource` says that the server compiles the C# of `--source` over the companion.
 */
export async function openSource(
  folder: string,
  flags: PluginFlags,
  onChange: () => void,
  compilesSource = false,
): Promise<PreviewSource> {
  const names = await readdir(folder).catch(() =>
    Promise.reject(new InputError(`${folder} is not a folder. Check the path.`)),
  );
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const output = has(/\.csproj$/i) ? undefined : await findOutput(folder);
  const isWholeSite = !output && (await isSite(folder));
  const isBuilt = output !== undefined || has(/^(vite\.config\..*|umbraco-package\.json)$/i);
  const flag = Object.keys(flags).find((name) => !(name === 'source' && isBuilt && compilesSource));

  if (isWholeSite || (flag && !isBuilt)) {
    // It is wrapped as it would be once the companion is among its C#.
    const overCompanion = { ...flags, source: [...(flags.source ?? []), COMPANION_TEMPLATE] };
    const wrapped = await watchSite(folder, compilesSource ? overCompanion : flags, onChange);
    return {
      isUpgrade: true,
      plugins: () => Promise.resolve(wrapped.folders),
      original: () => wrapped.plugin,
    };
  }
  if (flag)
    throw new UsageError(
      `--${flag} describes a site or a plugin for Umbraco 8-13, and ${folder} is neither. Leave it out.`,
    );
  if (output) {
    watch(output, { recursive: true }, onChange);
    return { isUpgrade: true, plugins: () => foldersIn(output) };
  }
  if (has(/^vite\.config\./)) {
    const built = await watchProject(folder, onChange);
    return { isUpgrade: false, plugins: () => withSiblings(built) };
  }
  if (!has(/^(umbraco-package\.json|package\.manifest)$/i)) {
    throw new InputError(
      `${folder} is not a plugin or a site: it has no vite.config, umbraco-package.json, package.manifest or App_Plugins. Name a plugin's folder or a site's project folder, or start a plugin with "init".`,
    );
  }
  for (const served of await withSiblings(folder)) watch(served, { recursive: true }, onChange);
  return { isUpgrade: false, plugins: () => withSiblings(folder) };
}

async function foldersIn(parent: string): Promise<string[]> {
  const entries = await readdir(parent, { withFileTypes: true });
  return entries.filter((entry) => entry.isDirectory()).map(({ name }) => join(parent, name));
}

/** The `App_Plugins` that is or is in a folder, if `wrap` or a build wrote all of it. */
async function findOutput(folder: string): Promise<string | undefined> {
  const parent = sameText(basename(folder), 'App_Plugins') ? folder : await findFolder(folder, 'App_Plugins');
  const records = await Promise.all((parent ? await foldersIn(parent) : []).map(readRecord));
  return records.length > 0 && records.every(({ size }) => size > 0) ? parent : undefined;
}
