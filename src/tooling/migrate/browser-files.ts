import { extname } from 'node:path';
import { OLD_KINDS } from '../../kinds/index.js';
import { isDataFile, isWebAsset, looksPrivate } from '../read/file-kinds.js';
import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import type { InputFolder } from '../read/input-folder.js';
import { findNamedFiles } from './named-files.js';
import type { OldPlugin } from './old-plugin.js';

const WRITTEN_BY_BUILD = /(^|\/)(umbraco-package\.json|\.build-record\.json)$/i;
/** Umbraco 8-13 find these by their folder, and send them to the browser. */
const TOUR = /^backoffice\/tours\/[^/]+\.json$/i;
const TOOL_SCRIPT = /(^|\/)(gulpfile|gruntfile|[^/]*\.conf(ig)?)(\.[\w.]+)?\.m?js$/i;
const NODE_CODE = /\brequire\(|\bmodule\.exports\b|\bexport default\b|\bprocess\.env\b|^import\s/m;
/** A note names this many files with one ending, and counts the others. */
const NAMED_OF_A_KIND = 20;

/** Whether a file is for a browser by its kind alone. A link is only as public as the file that it leads to. */
export function isForBrowser(file: string, input: InputFolder, texts: OldPlugin['texts']): boolean {
  const read = texts.get(file);
  const isTool = TOOL_SCRIPT.test(file) && (!read || read instanceof InputError || NODE_CODE.test(read.text));
  return isWebAsset(file) && isWebAsset(input.targetOf(file)) && !isTool;
}

/** The files that go into the plugin's public folder. Notes name the others. */
export async function chooseBrowserFiles(plugin: OldPlugin): Promise<string[]> {
  const { declared, input, paths, texts, extensions, scripts, styles } = plugin;
  const files = input.files.filter((file) => !isManifest(file) && !WRITTEN_BY_BUILD.test(file));
  const data = files.filter((file) => isDataFile(file) && isDataFile(input.targetOf(file)));
  const chosen = new Set([
    ...scripts,
    ...styles,
    ...extensions.flatMap(({ view }) => view ?? []),
    ...files.filter((file) => isForBrowser(file, input, texts) || input.included.has(file)),
    ...data.filter((file) => isLanguageFile(file) || TOUR.test(file.slice(paths.folderOf(file).length))),
  ]);

  const addNamed = (file: string, text: string, candidates: readonly string[]): void => {
    for (const named of findNamedFiles(file, text, candidates, paths)) chosen.add(named);
  };
  const { serverVariables, classicOnly } = declared;
  const settings = OLD_KINDS.flatMap(({ form }) =>
    declared.entriesOf(form).map((entry) => ({
      folder: paths.folderOf(paths.locate(form.viewOf(entry) ?? '') ?? ''),
      values: form.settingsOf(entry),
    })),
  );
  // A grid editor may name a Razor view. The server of 8-13 renders that and never serves it, so a copy is safe.
  const razorViews = files.filter((file) => /\.cshtml$/i.test(file) && !looksPrivate(file));
  // In a site, a file's bare name in an editor's settings means the one in that editor's folder.
  for (const folder of new Set(['', ...settings.map(({ folder }) => folder)])) {
    const own = settings.filter((entry) => entry.folder === folder).map(({ values }) => values);
    const json = JSON.stringify(folder ? own : [own, serverVariables, classicOnly]);
    addNamed(`${folder}package.manifest`, json, [...data, ...razorViews]);
  }
  // The loop also reaches the files that it adds.
  for (const file of chosen) {
    if (!/\.(m?js|html?|css|json)$/i.test(file)) continue;
    const read = texts.get(file) ?? (await input.readText(file).catch(() => undefined));
    if (read && !(read instanceof InputError))
      addNamed(
        file,
        read.text,
        data.filter((other) => !chosen.has(other)),
      );
  }

  noteOthers(
    plugin,
    input.files.filter((file) => !chosen.has(file) && !isManifest(file)),
  );
  return files.filter((file) => chosen.has(file));
}

function noteOthers({ declared, input }: OldPlugin, others: readonly string[]): void {
  const byReason = new Map<string, string[]>();
  for (const [path, reason] of [...input.skipped, ...others.map((file) => [file, reasonFor(file)] as const)])
    byReason.set(reason, [...(byReason.get(reason) ?? []), path]);
  for (const [reason, paths] of byReason)
    declared.note(`${listPaths(paths)} ${paths.length > 1 ? 'were' : 'was'} not copied: ${reason}.`);
}

function reasonFor(file: string): string {
  if (WRITTEN_BY_BUILD.test(file)) return 'the build writes its own';
  return looksPrivate(file)
    ? 'settings, keys and source code must not be public. If a file is harmless and needed, add --include <file>'
    : 'no view, script or stylesheet is seen to need it. If one does, or your C# reads it there, add --include <path>';
}

function listPaths(paths: readonly string[]): string {
  const counts = new Map<string, number>();
  const named = paths.filter((path) => {
    const count = (counts.get(extname(path)) ?? 0) + 1;
    counts.set(extname(path), count);
    return count <= NAMED_OF_A_KIND;
  });
  const rest = [...counts]
    .filter(([, count]) => count > NAMED_OF_A_KIND)
    .map(([ending, count]) => `${count - NAMED_OF_A_KIND} more *${ending}`);
  return [...named, ...rest].join(', ');
}
