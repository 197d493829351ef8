import { watchFile } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP, type PluginFlags } from '../migrate/from-flags.js';
import type { OldPlugin } from '../migrate/old-plugin.js';
import { isSite } from '../migrate/site/find-site.js';
import { readInput } from '../migrate/site/read-input.js';
import { addSiteBlocks } from '../preview/blocks/add-site-blocks.js';
import { readBlockFilters, withBlocksForViews } from '../preview/blocks/blocks-for-views.js';
import { openSiteClient } from '../preview/classic/site-client.js';
import { writeSourceProject } from '../preview/dotnet/source-project.js';
import { createSampleSite } from '../preview/sample-site.js';
import { type Preview, startPreview } from '../preview/server.js';
import { InputError, messageOf, UsageError } from '../read/input-error.js';
import { isInside } from '../read/input-folder.js';
import { NO_SCHEMA, type SiteSchema } from '../read/schema/site-schema.js';
import { type Command, parseCommandLine, toWholeNumber } from './command.js';
import { openSource } from './preview-source.js';
import { findSampleApi, readSampleApi } from './sample-answers.js';

/** The version with long-term support, to which a site on 13 upgrades. */
const UPGRADE_TARGET = 17;

/** The command that shows a plugin or a site in a backoffice. */
export const preview: Command = {
  usage: 'preview [folder] [options]',
  summary: 'Shows a plugin or a site in a backoffice, and reloads it on each change.',
  help: `The folder is a project (by default the current one), a finished plugin, what "wrap" wrote,
or a site. A site is wrapped into a temporary folder, and Home gets one of each of its blocks.

  --umbraco <major>    8 to 13 run a stand-in, and 14 to 18 the real backoffice, which is installed
                       from npm on first use. The default is 13, and 17 for a site.
  --client <folder>    Runs the real client of 8 to 13, from a site's "umbraco" folder.
  --server             Runs a real Umbraco 18 on SQLite. Only this needs the .NET 10 SDK.
  --source <dir>       With --server, C# for Umbraco 9-13 to compile into the site, over the C# companion.
  --leave-out <path>   A file, a folder or a NuGet package of --source not to compile. Repeat it for more.
  --csproj <file>      With --server, a C# project for Umbraco 18 to add as it is. Repeat it for more.
  --api <file>         Sample answers. The default is sample-api.ts, .js or .json in the folder.
  --with <folder>      Another plugin to load. Repeat it for more.
  --site <folder>      The site whose blocks and stylesheets to show a project or a plugin with.
  --language <code>    The user's language, such as da-DK.
  --port <number>      The default is any free port.

The flags of "wrap" describe a site, or an old plugin that is then wrapped too.
${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder = '.', flags } = parseCommandLine(args, {
      ...PLUGIN_FLAGS,
      umbraco: { type: 'string' },
      client: { type: 'string' },
      server: { type: 'boolean' },
      csproj: { type: 'string', multiple: true, default: [] },
      'leave-out': { type: 'string', multiple: true },
      api: { type: 'string' },
      with: { type: 'string', multiple: true, default: [] },
      site: { type: 'string' },
      language: { type: 'string', default: 'en-US' },
      port: { type: 'string' },
    });
    const umbraco = toWholeNumber('umbraco', flags.umbraco, 8, 18);
    const port = toWholeNumber('port', flags.port, 0, 65535);
    if (flags.server && (flags.client !== undefined || (umbraco ?? 18) !== 18))
      throw new UsageError('--server always runs Umbraco 18. Leave out --umbraco and --client, or --server.');
    const compiled = flags.server
      ? (flags.source ?? []).filter((path) => !isBuiltBy(flags.csproj, path))
      : [];
    if (flags['leave-out'] && compiled.length === 0)
      throw new UsageError(
        '--leave-out is for the C# that --server --source compiles. Add those, or remove it.',
      );
    // Without a handler, a signal would skip the clean-up on exit.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

    let onChange = (): void => {};
    const given: Readonly<Record<string, unknown>> = flags;
    const pluginFlags = Object.fromEntries(
      Object.entries(given).filter(([name]) => name in PLUGIN_FLAGS),
    ) as PluginFlags;
    const named = flags.site === undefined ? undefined : await readNamedSite(flags.site);
    const main = await openSource(resolve(folder), pluginFlags, () => onChange(), compiled.length > 0);
    const sources = [main];
    for (const other of flags.with) sources.push(await openSource(resolve(other), {}, () => onChange()));
    const original = (): OldPlugin | undefined => named ?? main.original?.();

    const major = flags.server ? 18 : (umbraco ?? (await defaultMajor(flags.client, main.isUpgrade)));
    const site = createSampleSite();
    site.user.language = flags.language;
    let shown: SiteSchema | undefined;
    /** Gives the folders to serve. The sample blocks, with what the user did to them, stay until their types change. */
    async function update(): Promise<string[]> {
      const plugins = (await Promise.all(sources.map((source) => source.plugins()))).flat();
      const schema = withBlocksForViews(original()?.schema ?? NO_SCHEMA, await readBlockFilters(plugins));
      if (!isDeepStrictEqual(schema, shown)) addSiteBlocks(site, (shown = schema), major);
      return plugins;
    }

    const apiFile = flags.api === undefined ? await findSampleApi(folder) : resolve(flags.api);
    const api = apiFile === undefined ? {} : await readSampleApi(apiFile);
    const projects = [...flags.csproj];
    if (compiled.length > 0) {
      const plugins = (await main.plugins()).map((path) => basename(path));
      projects.push(
        await writeSourceProject({
          folders: compiled,
          leftOut: flags['leave-out'],
          plugins,
          log: console.error,
        }),
      );
    }
    const started = await startPreview({
      plugins: await update(),
      webRoots: original()?.site?.mounts,
      umbraco: major,
      client: flags.client,
      server: flags.server ? { projects } : undefined,
      api,
      site,
      port,
      log: console.error,
    });
    onChange = (): void => reloadAfter(update().then(started.usePlugins), started);
    if (apiFile)
      watchFile(apiFile, { interval: 300 }, () =>
        reloadAfter(readSampleApi(apiFile).then(started.useApi), started),
      );
    console.log(`The preview is at ${started.url}\nPress Ctrl+C to stop it.`);
  },
};

/** Whether a folder's C# is already compiled by one of the projects of `--csproj`. */
function isBuiltBy(projects: readonly string[], path: string): boolean {
  const folders = projects.map((project) => dirname(resolve(project)));
  return folders.some((folder) => isInside(folder, resolve(path)) || isInside(resolve(path), folder));
}

async function readNamedSite(folder: string): Promise<OldPlugin> {
  if (await isSite(folder)) return readInput(folder, {});
  throw new InputError(`${resolve(folder)} is not a site. Give --site the folder that has its .csproj file.`);
}

async function defaultMajor(client: string | undefined, isUpgrade: boolean): Promise<number> {
  if (client !== undefined) return (await openSiteClient(client, undefined, () => {})).major;
  return isUpgrade ? UPGRADE_TARGET : 13;
}

function reloadAfter(change: Promise<void>, preview: Preview): void {
  change.then(preview.reload, (error: unknown) => console.error(messageOf(error)));
}
