import { readdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { findProjectFile, withCompanionImport } from '../migrate/companion/project-file.js';
import {
  type CompanionChanges,
  readCompanionRecord,
  writeCompanion,
} from '../migrate/companion/write-companion.js';
import { printable } from '../migrate/notes.js';
import { findFolder } from '../migrate/site/disk.js';
import { readProjectsIn } from '../migrate/site/project.js';
import { readInput } from '../migrate/site/read-input.js';
import { COMPANION_FOLDER } from '../read/csharp/companion-mark.js';
import { UsageError } from '../read/input-error.js';
import { isFolderName, toFolderName } from '../vite-plugin/source-package.js';
import { type Command, parseCommandLine } from './command.js';

/** The command that adds the C# companion to a project, or updates it. */
export const companion: Command = {
  usage: 'companion <C# project> [--plugin <Folder>] [--section <alias>]',
  summary: 'Adds the C# files that keep controllers written for Umbraco 9-13 running on 14+.',
  help: `It writes ${COMPANION_FOLDER}/ into the project, and one line into its .csproj file. Run it again to
update the files. It keeps those that you have edited, and remembers the flags.

  --plugin <Folder>   The folder in App_Plugins whose views use this C#, as "wrap" prints it. Repeat it for more.
  --section <alias>   Lets only users with this section call the controllers. Repeat it to admit more.`,

  async run(args) {
    const { folder: given, flags } = parseCommandLine(args, {
      plugin: { type: 'string', multiple: true },
      section: { type: 'string', multiple: true },
    });
    if (!given) throw new UsageError("Name the C# project's folder, or its .csproj file.");
    const wrong = flags.plugin?.find((name) => !isFolderName(name));
    if (wrong !== undefined)
      throw new UsageError(`--plugin takes the name of a folder in App_Plugins, and "${wrong}" is not one.`);
    if (flags.section?.some((alias) => !/^\S+$/.test(alias)))
      throw new UsageError('--section takes the alias of one section, such as settings.');

    const project = await findProjectFile(given);
    const withImport = await withCompanionImport(project);
    const folder = join(dirname(project), COMPANION_FOLDER);
    const record = await readCompanionRecord(folder);
    const plugins = flags.plugin ?? record?.plugins ?? (await guessPlugins(dirname(project)));
    const sections = flags.section ?? record?.sections ?? [];
    const changes = await writeCompanion(folder, { plugins, sections });
    if (withImport) await writeFile(project, withImport);

    const lines = [
      ...describeChanges(folder, changes),
      ...(withImport ? [`Added its import to ${basename(project)}.`, HOW_TO_UPGRADE] : []),
      ...(changes.kept.includes('Settings.cs') ? [] : [describeSettings(plugins, sections)]),
    ];
    console.log(printable(lines.join('\n')));
  },
};

const HOW_TO_UPGRADE =
  'It is compiled only for Umbraco 14+. There, reference Umbraco.Cms.Web.Common in place of Umbraco.Cms.Web.BackOffice.';

/** The name that `wrap` gives a site, or the folders that a plugin's project has in `App_Plugins`. */
async function guessPlugins(folder: string): Promise<string[]> {
  const [project] = await readProjectsIn(folder);
  if (project?.kind === 'web') return [toFolderName((await readInput(folder, {})).name)];
  const names = /^\/App_Plugins\/([^/]+)\/$/i.exec(project?.basePath ?? '')?.slice(1) ?? [];
  for (const place of ['App_Plugins', 'wwwroot/App_Plugins']) {
    const parent = await findFolder(folder, place);
    const entries = parent ? await readdir(parent, { withFileTypes: true }) : [];
    names.push(...entries.filter((entry) => entry.isDirectory()).map(({ name }) => name));
  }
  if (names.length > 0) return names;
  throw new UsageError(`${folder} has no views of its own. Say whose C# it is, with --plugin <Folder>.`);
}

function describeChanges(folder: string, { written, kept, toMerge }: CompanionChanges): string[] {
  return [
    written.length > 0
      ? `Wrote ${written.length} of the files in ${folder}.`
      : `Wrote nothing new in ${folder}.`,
    ...kept.map((name) =>
      toMerge.includes(name)
        ? `Kept your ${name}. Its new version is NOT in use: merge ${name}.new into it, and then delete that.`
        : `Left ${name} as you have it.`,
    ),
  ];
}

function describeSettings(plugins: readonly string[], sections: readonly string[]): string {
  const access =
    sections.length > 0
      ? `Only users with the section ${sections.join(' or ')} can call the controllers.`
      : 'Every backoffice user can call a controller that has no [Authorize] of its own, and on 15+ API users can too.\n' +
        'Hiding a dashboard protects nothing. To require a section, run this again with --section <alias>.';
  return `\nIt serves the views in App_Plugins/${plugins.join(' and App_Plugins/')}.\n${access}`;
}
