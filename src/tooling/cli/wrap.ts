import { basename, dirname } from 'node:path';
import { isAboutStoredIds } from '../../kinds/property-editor-ui/stored-ids.js';
import { adviseCompanion } from '../migrate/companion/companion-need.js';
import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP } from '../migrate/from-flags.js';
import { writeLabels } from '../migrate/labels/write-labels.js';
import { formatNotes, printable } from '../migrate/notes.js';
import type { OldPlugin } from '../migrate/old-plugin.js';
import { sayNothingToWrap } from '../migrate/plugin-layout.js';
import { countVerdicts } from '../migrate/scan/format-report.js';
import { scanViews } from '../migrate/scan/scan-plugin.js';
import { countExtensions, listDestinations, listLeftOut } from '../migrate/site/format-site.js';
import { readInput } from '../migrate/site/read-input.js';
import { wrapPlugin } from '../migrate/wrap-plugin.js';
import { UsageError } from '../read/input-error.js';
import { type Command, parseCommandLine } from './command.js';

/** The command that builds an old plugin or a whole site for every version, without a project. */
export const wrap: Command = {
  usage: 'wrap <folder> --out <dir> [--name <Name>] [options]',
  summary: "Makes an AngularJS plugin, or all of a site's, run on Umbraco 14+ too, without a project.",
  help: `The folder is a plugin's, or a site's project folder or its App_Plugins.

  --out <dir>     Where to write App_Plugins/<Name>, and a site's own folders beside it.
  --name <Name>   The plugin's name. The default is the folder's, or that of a site's project.

${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args, {
      ...PLUGIN_FLAGS,
      out: { type: 'string' },
      name: { type: 'string' },
    });
    if (!folder) throw new UsageError("Name the plugin's folder, or the site's.");
    const { out, name, ...pluginFlags } = flags;
    if (!out) throw new UsageError('Say where to write it, with --out <dir>.');
    const plugin = await readInput(folder, pluginFlags);
    const written = await wrapPlugin(plugin, out, name?.trim());
    console.log(printable(describeOutput(plugin, written).join('\n')));
    const labels = await writeLabels(plugin, out);
    if (labels) console.log(printable(`\n${labels}`));

    const { declared } = plugin;
    const views = scanViews(plugin).filter(({ type }) => type !== 'undeclared');
    for (const { alias, doubts } of views)
      for (const { message, ...place } of doubts.filter(isAboutStoredIds))
        declared.note(`${alias}: ${message}.`, place);
    if (declared.notes.length > 0) console.error(`\n${formatNotes(declared.notes)}\n`);
    if (views.length > 0 || !plugin.site)
      console.log(
        `Its views on 14+: ${countVerdicts(views)}. "scan" gives the reasons, and what the C# needs.`,
      );
    const advice = await adviseCompanion(plugin, basename(written[0] ?? plugin.name));
    if (advice) console.log(printable(`\n${advice}`));
  },
};

function describeOutput(plugin: OldPlugin, written: readonly string[]): string[] {
  const { extensions, site } = plugin;
  const [own] = written;
  if (!site) return [`Wrote ${own}`, ...extensions.map(({ type, alias }) => `  ${type} ${alias}`)];
  if (!own) return ['There is nothing to wrap.', sayNothingToWrap(plugin), ...listLeftOut(site)];
  return [
    `Wrote ${dirname(own)}, with ${countExtensions(extensions)}.`,
    ...listDestinations(site, written),
    ...listLeftOut(site),
  ];
}
