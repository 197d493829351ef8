import type { Asset, Declarations } from '../model/declarations.js';
import type { InputFolder } from '../read/input-folder.js';
import { isForBrowser } from './browser-files.js';
import type { OldPaths } from './old-paths.js';
import type { OldPlugin } from './old-plugin.js';
import { textOrEmpty } from './plugin-texts.js';

/** The files of the scripts or styles that are listed. `list` is their key in a package.manifest. */
export function locateAssets(
  declared: Declarations,
  paths: OldPaths,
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
    const cause = paths.explain(url);
    // A site's build may make the file, and then 8-13 must go on loading it.
    if (from === 'manifest' && (cause || !paths.isOwn(url))) declared.keepOnClassic(list, url);
    if (paths.isOwn(url)) {
      declared.note(
        `${url} is listed, but the plugin has no such file. If a build makes it, run that first. If its folder is skipped, add --include.`,
        place,
      );
    } else {
      declared.note(
        `${url} loads on 8-13 only, as it ${cause ?? "is not in the plugin's folder. Copy it there for 14+"}.`,
        place,
      );
    }
    return [];
  });
  return [...new Set(files)];
}

/** Every script or stylesheet, for a plugin that lists none. */
export function guessAssets(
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
