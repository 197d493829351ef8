import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP } from '../migrate/from-flags.js';
import { readPlugin } from '../migrate/read-plugin.js';
import { formatReport } from '../migrate/scan/format-report.js';
import { scanPlugin } from '../migrate/scan/scan-plugin.js';
import { UsageError } from '../read/input-error.js';
import { type Command, parseCommandLine } from './command.js';

/** The command that reports which of an old plugin's views will run on 14+. */
export const scan: Command = {
  usage: 'scan <folder> [--json] [options]',
  summary: "Says which of an AngularJS plugin's views are ready for Umbraco 14+, and what the others lack.",
  help: `  --json   Prints the report as JSON.

${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args, { ...PLUGIN_FLAGS, json: { type: 'boolean' } });
    if (!folder) throw new UsageError("Name the plugin's folder.");
    const { json, ...pluginFlags } = flags;
    const report = scanPlugin(await readPlugin(folder, pluginFlags));
    console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
  },
};
