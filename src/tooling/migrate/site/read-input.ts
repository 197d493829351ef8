import type { PluginFlags } from '../from-flags.js';
import type { OldPlugin } from '../old-plugin.js';
import { readPlugin } from '../read-plugin.js';
import { findSite } from './find-site.js';
import { readSite } from './read-site.js';

/** Reads the folder that a command is given, which is a site's or a plugin's. */
export async function readInput(folder: string, flags: PluginFlags): Promise<OldPlugin> {
  const site = await findSite(folder);
  return site ? readSite(site, flags) : readPlugin(folder, flags);
}
