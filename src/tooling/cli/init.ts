import { basename, resolve } from 'node:path';
import { type Command, parseCommandLine, UsageError } from './command.js';
import { scaffold, writeProject } from './scaffold.js';

export const init: Command = {
  usage: 'init <folder> [--name <Name>]',
  summary: 'Starts a plugin, with a dashboard in the Content section and a spec.',
  help: `  --name <Name>   The plugin's name. The default is the folder's.`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args, { name: { type: 'string' } });
    if (!folder) throw new UsageError('Name the folder for the new project.');
    await writeProject(folder, await scaffold(flags.name?.trim() ?? basename(resolve(folder))));
    console.log(`Created ${resolve(folder)}. In that folder, run:

  npm install
  npm start        shows the plugin in a backoffice
  npm test         runs its specs
  npm run build    writes dist/App_Plugins, to copy into any Umbraco from 8 to 18`);
  },
};
