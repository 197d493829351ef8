import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, createLogger } from 'vite';
import { isAboutStoredIds } from '../../kinds/property-editor-ui/stored-ids.js';
import { checkBuildFolder, checkOutside } from '../migrate/destination.js';
import { PLUGIN_FLAGS, PLUGIN_FLAGS_HELP } from '../migrate/from-flags.js';
import { formatNotes, printable } from '../migrate/notes.js';
import { toProjectFiles } from '../migrate/project-files.js';
import { readPlugin } from '../migrate/read-plugin.js';
import { countVerdicts } from '../migrate/scan/format-report.js';
import { scanPlugin } from '../migrate/scan/scan-plugin.js';
import { isWebAsset } from '../read/file-kinds.js';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError, messageOf, UsageError } from '../read/input-error.js';
import { isFolderName, toFolderName } from '../vite-plugin/source-package.js';
import { umbracoPlugin } from '../vite-plugin/umbraco-plugin.js';
import { readRecord } from '../vite-plugin/written-files.js';
import { type Command, parseCommandLine } from './command.js';
import { type ProjectFiles, writeProject } from './scaffold.js';

/** The command that builds an old plugin for every version, without a project. */
export const wrap: Command = {
  usage: 'wrap <folder> --out <dir> [--name <Name>] [options]',
  summary: 'Makes an AngularJS plugin run on Umbraco 14+ too, without a project.',
  help: `  --out <dir>     Where to write App_Plugins/<Name>.
  --name <Name>   The plugin's name. The default is the folder's.

${PLUGIN_FLAGS_HELP}`,

  async run(args) {
    const { folder, flags } = parseCommandLine(args, {
      ...PLUGIN_FLAGS,
      out: { type: 'string' },
      name: { type: 'string' },
    });
    if (!folder) throw new UsageError("Name the plugin's folder.");
    const { out, name: givenName, ...pluginFlags } = flags;
    if (!out) throw new UsageError('Say where to write it, with --out <dir>.');
    const plugin = await readPlugin(folder, pluginFlags);
    const name = givenName?.trim() ?? plugin.name;
    const folderName = toFolderName(name);
    if (!isFolderName(folderName))
      throw new UsageError(
        `"${name}" cannot be a plugin's name. Give --name one of letters, digits, dots and dashes.`,
      );
    const target = resolve(out, 'App_Plugins', folderName);
    await checkBuildFolder(target, plugin.input);
    await checkOutside(tmpdir(), plugin.input);

    const { declared, extensions } = plugin;
    const earlier = await readRecord(target);
    await buildInTempFolder(await toProjectFiles(plugin, name, folderName), resolve(out), (message) =>
      declared.note(message),
    );
    const current = await readRecord(target);
    const withdrawn = [...earlier.keys()].filter(
      (path) => !current.has(path) && !isWebAsset(path) && !isLanguageFile(path) && !isManifest(path),
    );
    if (withdrawn.length > 0)
      declared.note(
        `These copies from an earlier run were removed: ${withdrawn.join(', ')}. Remove them from every site that got them, and replace any secret in them.`,
      );
    console.log(
      printable([`Wrote ${target}`, ...extensions.map(({ type, alias }) => `  ${type} ${alias}`)].join('\n')),
    );
    const views = scanPlugin(plugin).views.filter(({ type }) => type !== 'undeclared');
    for (const { alias, doubts } of views)
      for (const { message, ...place } of doubts.filter(isAboutStoredIds))
        declared.note(`${alias}: ${message}.`, place);
    if (declared.notes.length > 0) console.error(`\n${formatNotes(declared.notes)}\n`);
    console.log(
      `Its views on 14+: ${countVerdicts(views)}. "scan" gives the reasons, and the endpoints to port.`,
    );
  },
};

async function buildInTempFolder(
  files: ProjectFiles,
  outDir: string,
  warn: (message: string) => void,
): Promise<void> {
  const root = await realpath(await mkdtemp(join(tmpdir(), 'umbraco-lit-bridge-')));
  try {
    await writeProject(root, files);
    await build({
      root,
      // Vite would otherwise look in the folders above for settings, and run them.
      configFile: false,
      envDir: false,
      css: { postcss: {} },
      logLevel: 'silent',
      customLogger: { ...createLogger('silent'), warn },
      plugins: [umbracoPlugin()],
      build: { outDir },
    }).catch((cause: unknown) => {
      throw new InputError(`The build failed: ${messageOf(cause)}`, { cause });
    });
  } finally {
    await rm(root, { recursive: true, force: true });
  }
}
