import { watch, watchFile } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { resolve } from 'node:path';
import { createSampleSite } from '../preview/sample-site.js';
import { type Preview, startPreview } from '../preview/server.js';
import { InputError, messageOf, UsageError } from '../read/input-error.js';
import { readSiblings } from '../vite-plugin/written-files.js';
import { type Command, parseCommandLine, toWholeNumber } from './command.js';
import { findSampleApi, readSampleApi } from './sample-answers.js';
import { watchProject } from './watch-project.js';

/** The command that shows a plugin in a backoffice. */
export const preview: Command = {
  usage: 'preview [folder] [options]',
  summary: 'Shows a plugin in a backoffice, and reloads it on each change.',
  help: `The folder is a project (by default the current one) or a finished plugin in App_Plugins.

  --umbraco <major>    8 to 13 run a stand-in (the default is 13). 14 to 18 run the real
                       backoffice, which is installed from npm on first use.
  --client <folder>    Runs the real client of 8 to 13, from a site's "umbraco" folder.
  --server             Runs a real Umbraco 18 on SQLite. Only this needs the .NET 10 SDK.
  --csproj <file>      With --server, a C# project to add to the site. Repeat it for more.
  --api <file>         Sample answers. The default is sample-api.ts, .js or .json in the folder.
  --with <folder>      Another plugin to load. Repeat it for more.
  --language <code>    The user's language, such as da-DK.
  --port <number>      The default is any free port.`,

  async run(args) {
    const { folder = '.', flags } = parseCommandLine(args, {
      umbraco: { type: 'string' },
      client: { type: 'string' },
      server: { type: 'boolean' },
      csproj: { type: 'string', multiple: true, default: [] },
      api: { type: 'string' },
      with: { type: 'string', multiple: true, default: [] },
      language: { type: 'string', default: 'en-US' },
      port: { type: 'string' },
    });
    const umbraco = toWholeNumber('umbraco', flags.umbraco, 8, 18);
    const port = toWholeNumber('port', flags.port, 0, 65535);
    if (flags.server && (flags.client !== undefined || (umbraco ?? 18) !== 18))
      throw new UsageError('--server always runs Umbraco 18. Leave out --umbraco and --client, or --server.');
    // Without a handler, a signal would skip the clean-up on exit.
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());

    let server: Preview | undefined = undefined;
    const plugins: string[] = [];
    for (const given of [folder, ...flags.with]) {
      const built = await follow(resolve(given), () => server?.reload());
      plugins.push(built, ...(await readSiblings(built)));
    }
    const site = createSampleSite();
    site.user.language = flags.language;
    const apiFile = flags.api === undefined ? await findSampleApi(folder) : resolve(flags.api);
    const api = apiFile === undefined ? {} : await readSampleApi(apiFile);
    const started = await startPreview({
      plugins,
      umbraco,
      client: flags.client,
      server: flags.server ? { projects: flags.csproj } : undefined,
      api,
      site,
      port,
      log: console.error,
    });
    server = started;
    if (apiFile) {
      watchFile(
        apiFile,
        { interval: 300 },
        () =>
          void readSampleApi(apiFile)
            .then(started.useApi)
            .then(started.reload, (error: unknown) => console.error(messageOf(error))),
      );
    }
    console.log(`The preview is at ${started.url}\nPress Ctrl+C to stop it.`);
  },
};

/** Gives the folder to serve for a project or a finished plugin, and reports its changes. */
async function follow(folder: string, onChange: () => void): Promise<string> {
  const names = await readdir(folder).catch(() =>
    Promise.reject(new InputError(`${folder} is not a folder. Check the path.`)),
  );
  if (names.some((name) => /^vite\.config\./.test(name))) return watchProject(folder, onChange);
  if (!names.some((name) => /^(umbraco-package\.json|package\.manifest)$/i.test(name))) {
    throw new InputError(
      `${folder} is not a plugin: it has no vite.config, umbraco-package.json or package.manifest. Name a plugin's folder, or start one with "init".`,
    );
  }
  watch(folder, { recursive: true }, onChange);
  return folder;
}
