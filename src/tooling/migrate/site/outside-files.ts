import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isWebAsset } from '../../read/file-kinds.js';
import { findInAnyCase } from '../../read/find-files.js';
import { type InputFolder, isInside } from '../../read/input-folder.js';
import { sameText } from '../../read/letter-case.js';
import { type PluginTexts, textOrEmpty } from '../plugin-texts.js';
import { findFolder, namesIn, wayTo } from './disk.js';
import type { Mount } from './old-site.js';
import { OUTSIDE, type SitePaths, toSitePath } from './site-paths.js';

/** The whole URL of a view in a folder, or of a library's script, between quotes. */
export const NAMED_URL =
  /(?<=["'`])(?:~|\.\.)?\/(?:[^"'`<>?#\s]+\/[^"'`<>?#\s/]+\.html?|_content\/[^"'`<>?#\s]+\.js)(?=["'`?#])/gi;

/** What has been read of a site so far. */
interface Reading {
  readonly input: InputFolder;
  readonly paths: SitePaths;
  readonly texts: PluginTexts;
}

/**
 * Reads the views, scripts and styles that `urls` name outside the folders of `App_Plugins`, and the views that those
 * open. The rest of a web root is the front end, and may be huge, so it is never listed.
 */
export async function addOutsideFiles(
  { input, paths, texts }: Reading,
  mounts: readonly Mount[],
  urls: readonly string[],
): Promise<void> {
  const namedIn = (file: string): string[] => textOrEmpty(texts.all.get(file)).match(NAMED_URL) ?? [];
  const wanted = new Set([...urls, ...[...texts.all.keys()].flatMap(namedIn)]);
  // The loop also reaches the URLs that it adds.
  for (const url of wanted) {
    const path = toSitePath(url) ?? '';
    // A folder that is left out stays so, and Umbraco's own files are not the site's.
    if (paths.locate(url) || !/\.(html?|js|css)$/i.test(path) || /^\/(App_Plugins\/.+|umbraco)\//i.test(path))
      continue;
    for (const mount of mounts.filter(({ url }) => sameText(url, path.slice(0, url.length)))) {
      const found = await findFile(mount.folder, path.slice(mount.url.length));
      if (!found || !isWebAsset(wayTo(mount.folder, found.real))) continue;
      const file = OUTSIDE + mount.url.slice(1) + wayTo(mount.folder, found.spelt);
      await input.add(file, found.real);
      await texts.read(file);
      for (const named of namedIn(file)) wanted.add(named);
      break;
    }
  }
}

/** Reads the texts that a site adds to Umbraco's own, which is where many keep the names of their dashboards. */
export async function addUserLanguages({ input, texts }: Reading): Promise<void> {
  const folder = await findFolder(input.root, 'config/lang');
  for (const name of folder
    ? (await namesIn(folder)).filter((name) => /\.user\.xml$/i.test(name)).sort()
    : []) {
    const found = await findFile(input.root, `config/lang/${name}`);
    if (!found) continue;
    await input.add(`${OUTSIDE}config/lang/${name}`, found.real);
    await texts.read(`${OUTSIDE}config/lang/${name}`);
  }
}

/** A file in a folder, unless a link leads out of that. */
async function findFile(folder: string, path: string): Promise<{ spelt: string; real: string } | undefined> {
  const spelt = await findInAnyCase(join(folder, path));
  const real = spelt && (await realpath(spelt).catch(() => undefined));
  return real && isInside(real, folder) && (await stat(real)).isFile() ? { spelt, real } : undefined;
}
