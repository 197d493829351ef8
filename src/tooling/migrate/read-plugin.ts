import { basename, join, sep } from 'node:path';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { readLanguageFile, type Texts } from '../read/language-file.js';
import { isForBrowser } from './browser-files.js';
import { addCSharp } from './csharp/registrations.js';
import { type Asset, Declarations, type Origin, sameText, valueAt } from './declarations.js';
import { addFlags, type PluginFlags } from './from-flags.js';
import { addManifest } from './from-manifests.js';
import { IncludedFiles } from './included-files.js';
import { InputFolder } from './input-folder.js';
import type { LegacyText } from './legacy-text.js';
import { PluginPaths } from './plugin-paths.js';
import { DECIDED_BY_CODE } from './to-conditions.js';
import { type AbsentView, type Extension, Translation } from './to-extensions.js';
import { noteValueLimits } from './value-notes.js';

/** A plugin for Umbraco 8-13, read and translated. */
export interface LegacyPlugin {
  /** The name that it has unless the author gives another. */
  readonly name: string;
  readonly input: InputFolder;
  readonly paths: PluginPaths;
  readonly declared: Declarations;
  /** Each script, view, stylesheet, manifest and language file: its text, or why it has none. */
  readonly texts: ReadonlyMap<string, LegacyText | InputError>;
  readonly extensions: readonly Extension[];
  readonly absent: readonly AbsentView[];
  /** Paths in the plugin's folder, in loading order. */
  readonly scripts: readonly string[];
  readonly styles: readonly string[];
}

export async function readPlugin(folder: string, flags: PluginFlags): Promise<LegacyPlugin> {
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
    ...[...texts.values()].map((read) => (read instanceof InputError ? '' : read.text)),
    ...[...declared.dashboards, ...declared.contentApps].map(({ view }) => view),
    ...declared.propertyEditors.map(({ editor }) => editor.view),
    ...[...declared.scripts, ...declared.styles].map(({ url }) => url),
  ]);
  // A Razor class library keeps its files in "wwwroot", and names their folder in its project file.
  const name = (sameText(basename(input.root), 'wwwroot') && paths.ownName) || basename(input.root);
  closeDisputedViews(declared);
  dropRepeats(declared, paths);
  addFlags(declared, flags, paths, name);

  const { extensions, absent } = new Translation(declared, paths, (area, alias) => {
    const key = languages
      .flatMap((texts) => Object.keys(texts[area] ?? {}))
      .find((key) => sameText(key, alias));
    return key && `#${area}_${key}`;
  });
  noteTrees(declared, input);
  noteValueLimits(declared, paths, texts);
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
  return { name, input, paths, declared, texts, extensions, absent, scripts, styles };
}

/** Which of two declarations a site runs is not known, so the more open one must not win. */
function closeDisputedViews({ dashboards, contentApps }: Declarations): void {
  function close<Entry extends Origin & { alias: string }>(
    entries: Entry[],
    usersOf: (entry: Entry) => readonly unknown[],
    closed: Partial<Entry>,
  ): void {
    const all = [...entries];
    all.forEach((entry, index) => {
      const users = JSON.stringify(usersOf(entry));
      const other = all.find(
        (other) => sameText(other.alias, entry.alias) && JSON.stringify(usersOf(other)) !== users,
      );
      if (other)
        entries[index] = { ...entry, ...closed, doubt: `${other.place?.file} declares it for other users` };
    });
  }
  close(dashboards, ({ access }) => access, { access: [{ deny: DECIDED_BY_CODE }] });
  close(contentApps, ({ show }) => show.filter((rule) => /role\//i.test(rule) || rule === DECIDED_BY_CODE), {
    show: [DECIDED_BY_CODE],
  });
}

/** A repository often declares a thing once for each version of Umbraco. One whose view exists comes first. */
function dropRepeats(declared: Declarations, paths: PluginPaths): void {
  const { dashboards, contentApps, propertyEditors, sections } = declared;
  type Entry = { alias: string; view?: string; editor?: { view: string } };
  const hasView = ({ view, editor }: Entry): boolean => !!paths.locate(view ?? editor?.view ?? '');
  const rulesOf = (entry: object): string =>
    JSON.stringify(entry, ['view', 'sections', 'access', 'grant', 'deny', 'grantBySection', 'show']);
  for (const entries of [dashboards, contentApps, propertyEditors, sections] as (Entry & Origin)[][]) {
    for (const entry of [...entries]) {
      const same = entries.filter(({ alias }) => sameText(alias, entry.alias));
      const kept = same.find(hasView) ?? same[0]!;
      if (kept === entry) continue;
      entries.splice(entries.indexOf(entry), 1);
      if (rulesOf(entry) !== rulesOf(kept))
        declared.note(
          `${entry.alias} is declared differently in ${kept.place?.file}, and that one is used.`,
          entry.place,
        );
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
  texts: LegacyPlugin['texts'],
  ending: string,
): string[] {
  const createsModule = (file: string): number => {
    const read = texts.get(file)!;
    return +(!(read instanceof InputError) && /\.module\(\s*["'][^"']+["']\s*,/.test(read.text));
  };
  const files = [...texts.keys()]
    .filter((file) => file.toLowerCase().endsWith(ending) && isForBrowser(file, input, texts))
    .filter((file) => !file.includes('.min.') || !texts.has(file.replace('.min.', '.')))
    .sort((a, b) => createsModule(b) - createsModule(a));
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
