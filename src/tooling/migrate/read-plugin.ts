import { basename } from 'node:path';
import { Declarations } from '../model/declarations.js';
import { CSharpSource, openSourceFolder } from '../read/csharp/source.js';
import { isManifest } from '../read/find-files.js';
import { IncludedFiles } from '../read/included-files.js';
import { InputError, UsageError } from '../read/input-error.js';
import { InputFolder } from '../read/input-folder.js';
import { sameText } from '../read/letter-case.js';
import { NO_SCHEMA } from '../read/schema/site-schema.js';
import { guessAssets, locateAssets } from './assets.js';
import { readReferencedCSharp } from './csharp/referenced-source.js';
import { addCSharp } from './csharp/registrations.js';
import type { PluginFlags } from './from-flags.js';
import type { OldPlugin } from './old-plugin.js';
import { PluginPaths } from './plugin-paths.js';
import { PluginTexts, textOrEmpty } from './plugin-texts.js';
import { listDeclaredUrls, translatePlugin } from './translate-plugin.js';

/** Reads an old plugin's folder, with the C# and the other flags that say more about it. */
export async function readPlugin(folder: string, flags: PluginFlags): Promise<OldPlugin> {
  const input = await InputFolder.open(folder, undefined, new IncludedFiles(flags.include));
  if (flags.exclude)
    throw new UsageError(
      `--exclude is for a site, and ${folder} is one plugin. Name the site's project folder.`,
    );
  const unused = input.included.findUnused(input.files);
  if (unused !== undefined)
    throw new InputError(
      `--include: the plugin has no file at "${unused}". Give a path from its folder, and a private file's own name.`,
    );
  const declared = new Declarations();
  const reader = new PluginTexts(input, declared);
  for (const file of input.files) await reader.read(file);
  const texts = reader.all;
  if (![...texts.keys()].some((file) => isManifest(file) || /\.html$/i.test(file)))
    throw new InputError(
      `${folder} has no package.manifest and no .html view. Name a plugin's folder in App_Plugins.`,
    );
  const sources: CSharpSource[] = [];
  for (const source of flags.source ?? [])
    sources.push(await CSharpSource.read(await openSourceFolder(source), declared.note.bind(declared)));
  addCSharp(declared, sources);
  const csharp = [...sources, ...(await readReferencedCSharp(flags.source ?? [], declared))];

  const paths = new PluginPaths(input, [
    ...[...texts.values()].map(textOrEmpty),
    ...listDeclaredUrls(declared),
  ]);
  // A Razor class library keeps its files in "wwwroot", and names their folder in its project file.
  const name = (sameText(basename(input.root), 'wwwroot') && paths.ownName) || basename(input.root);
  const parts = { name, input, paths, declared, schema: NO_SCHEMA };
  const translated = translatePlugin(parts, reader, flags);
  const isListed = declared.scripts.length + declared.styles.length > 0;
  const scripts = isListed
    ? locateAssets(declared, paths, 'javascript', declared.scripts)
    : guessAssets(declared, input, texts, '.js');
  const styles = isListed
    ? locateAssets(declared, paths, 'css', declared.styles)
    : guessAssets(declared, input, texts, '.css');
  return { ...parts, ...translated, csharp, texts, scripts, styles };
}
