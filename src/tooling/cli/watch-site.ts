import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { checkOutside } from '../migrate/destination.js';
import type { PluginFlags } from '../migrate/from-flags.js';
import { formatNotes, printable } from '../migrate/notes.js';
import type { OldPlugin } from '../migrate/old-plugin.js';
import { sayNothingToWrap } from '../migrate/plugin-layout.js';
import { countExtensions } from '../migrate/site/format-site.js';
import { readInput } from '../migrate/site/read-input.js';
import { wrapPlugin } from '../migrate/wrap-plugin.js';
import { messageOf } from '../read/input-error.js';
import { makeTempFolder } from './temp-folder.js';
import { watchFolders } from './watch-folders.js';

const MAX_NOTES = 3;

/** The outcome of the last wrapping that worked. */
export interface Wrapped {
  plugin: OldPlugin;
  /** The folders for `App_Plugins`. */
  folders: readonly string[];
}

/** Wraps a site or an old plugin into a temporary folder, and again on each change. It updates what it gives. */
export async function watchSite(folder: string, flags: PluginFlags, onWrapped: () => void): Promise<Wrapped> {
  const plugin = await readInput(folder, flags);
  await checkOutside(tmpdir(), plugin);
  const out = await makeTempFolder();
  const wrapped: Wrapped = { plugin, folders: await wrapPlugin(plugin, out) };
  console.error(printable(summarize(plugin).join('\n')));
  printNotes(plugin);

  const inputs = [...(plugin.site?.inputs ?? [folder]), ...(flags.source ?? []).map((path) => resolve(path))];
  await watchFolders(inputs, async () => {
    try {
      const next = await readInput(folder, flags);
      wrapped.folders = await wrapPlugin(next, out);
      printNotes(next, wrapped.plugin);
      wrapped.plugin = next;
      onWrapped();
    } catch (error) {
      console.error(printable(`${messageOf(error)}\nThe preview keeps the last version that worked.`));
    }
  });
  return wrapped;
}

function summarize(plugin: OldPlugin): string[] {
  const { extensions, name, site } = plugin;
  const leftOut = site?.folders.filter(({ status }) => status !== 'wrapped').map(({ name }) => name) ?? [];
  return [
    extensions.length > 0
      ? `Wrapped ${name}, with ${countExtensions(extensions)}.`
      : sayNothingToWrap(plugin),
    ...(leftOut.length > 0 ? [`Left out (--include <folder> wraps one): ${leftOut.join(', ')}.`] : []),
  ];
}

/** Prints the first few of the notes that are new. */
function printNotes({ declared }: OldPlugin, earlier?: OldPlugin): void {
  const known = new Set(earlier?.declared.notes.map(({ message }) => message));
  const notes = declared.notes.filter(({ message }) => !known.has(message));
  if (notes.length > 0) console.error(formatNotes(notes.slice(0, MAX_NOTES)));
  if (notes.length > MAX_NOTES) console.error(`"wrap" prints these and ${notes.length - MAX_NOTES} more.`);
}
