import { resolve } from 'node:path';
import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP } from '../migrate/from-flags.js';
import { printable } from '../migrate/notes.js';
import { formatPage } from '../migrate/scan/format-page.js';
import { formatReport } from '../migrate/scan/format-report.js';
import { scanPlugin } from '../migrate/scan/scan-plugin.js';
import { writePage } from '../migrate/scan/write-page.js';
import { readInput } from '../migrate/site/read-input.js';
import { UsageError } from '../read/input-error.js';
import { type Command, parseCommandLine } from './command.js';

/** The command that reports which views of an old site or plugin will run on 14+, and what to do. */
export const scan: Command = {
  usage: 'scan <folder> [--json] [options]',
  summary: "Says which of a site's or a plugin's AngularJS views will run on Umbraco 14+, and what to do.",
  help: `The folder is a plugin's, or a site's project folder or its App_Plugins.

  --json          Prints the report as JSON.
  --html <file>   Writes the report as one page to send to a client. Without a file, prints the page.

${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args.map(completeBareHtml), {
      ...PLUGIN_FLAGS,
      json: { type: 'boolean' },
      html: { type: 'string' },
    });
    const { json, html, ...pluginFlags } = flags;
    if (!folder)
      throw new UsageError(`Name the site's folder, or the plugin's${html ? ', before --html' : ''}.`);
    if (json && html === '') throw new UsageError('--json and --html cannot both print. Give --html a file.');
    const plugin = await readInput(folder, pluginFlags);
    const report = scanPlugin(plugin);
    const folders = [...(plugin.site?.inputs ?? []), plugin.input.root, ...(flags.source ?? [])];
    const toPage = (): string =>
      formatPage(
        report,
        folders.map((path) => resolve(path)),
      );

    if (html) await writePage(html, toPage(), plugin);
    if (json) console.log(JSON.stringify(report, null, 2));
    else if (html) console.log(printable(`Wrote ${resolve(html)}`));
    else console.log(html === '' ? toPage() : formatReport(report));
  },
};

/** Node's parser has no flag with an optional value. */
function completeBareHtml(arg: string, index: number, args: readonly string[]): string {
  return arg === '--html' && (args[index + 1] ?? '-').startsWith('-') ? '--html=' : arg;
}
