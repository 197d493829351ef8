import { basename, join, sep } from 'node:path';
import { OLD_KINDS } from '../../kinds/index.js';
import { ifPresent } from '../model/absent.js';
import { type Asset, Declarations, valueAt } from '../model/declarations.js';
import type { OldFiles } from '../model/old-files.js';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { IncludedFiles } from '../read/included-files.js';
import { InputError } from '../read/input-error.js';
import { InputFolder } from '../read/input-folder.js';
import { readLanguageFile, type Texts } from '../read/language-file.js';
import type { LegacyText } from '../read/legacy-text.js';
import { sameText } from '../read/letter-case.js';
import { NO_SCHEMA } from '../read/schema/site-schema.js';
import { closeDisputedViews } from './audiences.js';
import { isForBrowser } from './browser-files.js';
import { addCSharp } from './csharp/registrations.js';
import { addFlags, type PluginFlags } from './from-flags.js';
import { addManifest } from './from-manifests.js';
import type { OldPlugin } from './old-plugin.js';
import { PluginPaths } from './plugin-paths.js';
import { dropRepeats } from './repeats.js';
import { translateEntries } from './translate.js';

/** Reads an old plugin's folder, with the C# and the other flags that say more about it. */
export async function readPlugin(folder: string, flags: PluginFlags): Promise<OldPlugin> {
  const input = await InputFolder.open(folder, undefined, new IncludedFiles(flags.include));
  const unused = input.included.findUnused(input.files);
  if (unused !== undefined)
    throw new InputError(
      `--include: the plugin has no file at "${unused}". Give a path from its folder, and a private file's own name.`,
    );
  const declared = new Declarations();
  const texts = new Map<string, LegacyText | InputError>();
  const languages: Texts[] = [];
  for (const file of input.files) {
    if (!/\.(js|html?|css)$/i.test(file) && !isManifest(file) && !isLanguageFile(file)) continue;
    try {
      const read = await input.readText(file);
      if (isManifest(file)) await addManifest(declared, input, file);
      if (isLanguageFile(file)) languages.push((await readLanguageFile(join(input.root, file))).texts);
      if (read.encoding === 'Windows-1252')
        declared.note(
          `${file} is not UTF-8, and was read as Windows-1252. If it is in another code page, save it as UTF-8.`,
          { file },
        );
      texts.set(file, read);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = error.message.replace(input.root + sep, '');
      texts.set(file, new InputError(message));
      declared.note(message + (isLanguageFile(file) ? ' Its texts are left out.' : ''), { file });
    }
  }
  if (![...texts.keys()].some((file) => isManifest(file) || /\.html$/i.test(file)))
    throw new InputError(
      `${folder} has no package.manifest and no .html view. Name a plugin's folder in App_Plugins.`,
    );
  await addCSharp(declared, flags.source ?? []);

  const paths = new PluginPaths(input, [
    ...[...texts.values()].map(textOrEmpty),
    ...OLD_KINDS.flatMap(({ form }) => declared.entriesOf(form).map((entry) => form.viewOf(entry) ?? '')),
    ...[...declared.scripts, ...declared.styles].map(({ url }) => url),
  ]);
  // A Razor class library keeps its files in "wwwroot", and names their folder in its project file.
  const name = (sameText(basename(input.root), 'wwwroot') && paths.ownName) || basename(input.root);
  const files: OldFiles = {
    paths: input.files,
    schema: NO_SCHEMA,
    locate: (url) => paths.locate(url),
    textOf: (path) => textOrEmpty(texts.get(path ?? '')),
  };
  for (const { form } of OLD_KINDS) {
    const found = ifPresent(form.inFiles)?.read(files, declared) ?? [];
    declared.entriesOf(form).push(...found);
  }
  closeDisputedViews(declared);
  dropRepeats(declared, files);
  addFlags(declared, flags, paths, name);

  function labelOf(area: string, alias: string): string | undefined {
    const keys = languages.flatMap((language) => Object.keys(language[area] ?? {}));
    const key = keys.find((key) => sameText(key, alias));
    return key && `#${area}_${key}`;
  }
  const { extensions, absent } = translateEntries({ declared, files, labelOf });
  noteTrees(declared, input);
  noteReviews(declared, files);
  for (const [path, place] of declared.computedVariables) {
    if (valueAt(declared.serverVariables, path) === undefined)
      declared.note(
        `The server variable ${path} is computed by C#. For 14+, add --server-variable ${path}=<value>.`,
        place,
      );
  }
  const isListed = declared.scripts.length + declared.styles.length > 0;
  const scripts = isListed
    ? locateAssets(declared, paths, 'javascript', declared.scripts)
    : guessAssets(declared, input, texts, '.js');
  const styles = isListed
    ? locateAssets(declared, paths, 'css', declared.styles)
    : guessAssets(declared, input, texts, '.css');
  return { name, input, paths, declared, texts, extensions, absent, scripts, styles, schema: NO_SCHEMA };
}

const textOrEmpty = (read: LegacyText | InputError | undefined): string =>
  !read || read instanceof InputError ? '' : read.text;

function noteReviews(declared: Declarations, files: OldFiles): void {
  for (const { form } of OLD_KINDS) {
    for (const entry of declared.entriesOf(form)) {
      for (const message of ifPresent(form.review)?.notes(entry, files) ?? [])
        declared.note(message, entry.place);
    }
  }
}

function locateAssets(
  declared: Declarations,
  paths: PluginPaths,
  list: string,
  assets: readonly Asset[],
): string[] {
  const files = assets.flatMap(({ url, from, place }) => {
    const file = paths.locate(url);
    if (file && from === 'csharp')
      declared.note(
        `The new package.manifest loads the files that ${place?.file} lists. On 8-13, remove them there or they load twice.`,
        place,
      );
    if (file) return [file];
    if (paths.isOwn(url)) {
      declared.note(
        `${url} is listed, but the plugin has no such file. If a build makes it, run that first. If its folder is skipped, add --include.`,
        place,
      );
    } else {
      if (from === 'manifest') declared.keepOnClassic(list, url);
      declared.note(
        `${url} loads on 8-13 only, as it is not in the plugin's folder. Copy it there for 14+.`,
        place,
      );
    }
    return [];
  });
  return [...new Set(files)];
}

function guessAssets(
  declared: Declarations,
  input: InputFolder,
  texts: OldPlugin['texts'],
  ending: string,
): string[] {
  const createsModule = (file: string): boolean =>
    /\.module\(\s*["'][^"']+["']\s*,/.test(textOrEmpty(texts.get(file)));
  const files = [...texts.keys()]
    .filter((file) => file.toLowerCase().endsWith(ending) && isForBrowser(file, input, texts))
    .filter((file) => !file.includes('.min.') || !texts.has(file.replace('.min.', '.')))
    // A script that creates an AngularJS module must load before those that add to it.
    .sort((a, b) => Number(createsModule(b)) - Number(createsModule(a)));
  if (files.length > 0)
    declared.note(
      `Nothing lists the plugin's files, so every ${ending} file is loaded. Choose with --source, --script and --style.`,
    );
  return files;
}

/** Umbraco routes to `backoffice/<tree>/edit.html` by convention, so this finds trees without their C#. */
function noteTrees(declared: Declarations, input: InputFolder): void {
  if (declared.notes.some(({ message }) => message.startsWith('The tree '))) return;
  for (const file of input.files) {
    const tree = /^backoffice\/([^/]+)\/edit\.html$/i.exec(file)?.[1];
    if (tree)
      declared.note(
        `The tree ${tree}, if there is one, stays on 8-13 only. --dashboard can show one of its views on 14+.`,
        { file },
      );
  }
}
