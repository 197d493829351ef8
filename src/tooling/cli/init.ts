import { basename, resolve } from 'node:path';
import { adviseCompanion } from '../migrate/companion/companion-need.js';
import { checkOutside } from '../migrate/destination.js';
import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP, type PluginFlags } from '../migrate/from-flags.js';
import { writeLabels } from '../migrate/labels/write-labels.js';
import { formatNotes, printable } from '../migrate/notes.js';
import { sayNothingToWrap } from '../migrate/plugin-layout.js';
import { toProjectFiles } from '../migrate/project-files.js';
import { listLeftOut } from '../migrate/site/format-site.js';
import { readInput } from '../migrate/site/read-input.js';
import { writeProject } from '../migrate/write-project.js';
import { UsageError } from '../read/input-error.js';
import { toFolderName } from '../vite-plugin/source-package.js';
import { type Command, parseCommandLine } from './command.js';
import { scaffold } from './scaffold.js';

/** The command that starts a project. */
export const init: Command = {
  usage: 'init <folder> [--name <Name>] [--from <plugin or site> [options]]',
  summary:
    'Starts a plugin: a new one with a dashboard and a spec, or one from an AngularJS plugin or a site.',
  help: `  --name <Name>            The plugin's name. The default is the folder's, or that of --from.
  --from <folder>          Copies a plugin for Umbraco 8-13, or all of a site's, into the project. The flags
                           below go with it.

${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args, {
      ...PLUGIN_FLAGS,
      name: { type: 'string' },
      from: { type: 'string' },
    });
    if (!folder) throw new UsageError('Name the folder for the new project.');
    const { name, from, ...pluginFlags } = flags;
    const [stray] = Object.keys(pluginFlags);
    if (from !== undefined) await migrate(folder, from, name?.trim(), pluginFlags);
    else if (stray)
      throw new UsageError(`--${stray} describes an existing plugin. Name its folder with --from.`);
    else await writeProject(folder, await scaffold(name?.trim() ?? basename(resolve(folder))));
    console.log(`Created ${resolve(folder)}. In that folder, run:

  npm install
  npm start        shows the plugin in a backoffice
  npm test         runs its specs
  npm run build    writes dist/App_Plugins, to copy into any Umbraco from 8 to 18`);
    if (from)
      console.log(
        '\nTo move a view to Lit, point its "element" in umbraco-package.json at a .ts file in src.',
      );
  },
};

async function migrate(
  folder: string,
  from: string,
  givenName: string | undefined,
  flags: PluginFlags,
): Promise<void> {
  const plugin = await readInput(from, flags);
  await checkOutside(folder, plugin);
  if (plugin.site && plugin.extensions.length === 0) plugin.declared.note(sayNothingToWrap(plugin));
  const name = givenName ?? plugin.name;
  const withoutSample = [...(await scaffold(name))].filter(([path]) => !/^(src|spec|lang)\//.test(path));
  const own = await toProjectFiles(plugin, name, toFolderName(name));
  await writeProject(folder, new Map([...withoutSample, ['sample-api.json', '{}\n'], ...own]));
  const labels = await writeLabels(plugin, folder);
  if (labels) console.log(printable(`${labels}\n`));
  const leftOut = plugin.site ? listLeftOut(plugin.site) : [];
  if (leftOut.length > 0) console.error(printable(`${leftOut.join('\n').trim()}\n`));
  if (plugin.declared.notes.length > 0) console.error(`${formatNotes(plugin.declared.notes)}\n`);
  const advice = await adviseCompanion(plugin, toFolderName(name));
  if (advice) console.log(printable(`${advice}\n`));
}
