import { isLanguageFile, isManifest } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { declareUtf8 } from '../read/legacy-text.js';
import { chooseBrowserFiles } from './browser-files.js';
import { VIEW_FLAGS } from './from-flags.js';
import type { OldPlugin } from './old-plugin.js';

/** Umbraco 8-13 read a manifest at any depth, so this one adds to the one that the build writes. */
const CLASSIC_MANIFEST = 'classic-only/package.manifest';

/** The plugin as a project: its umbraco-package.json and its `public` folder. `folder` is its name in `App_Plugins`. */
export async function toProjectFiles(
  plugin: OldPlugin,
  name: string,
  folder: string,
): Promise<Map<string, string | Uint8Array>> {
  const { declared, input, paths, texts, extensions } = plugin;
  // Without one of its manifests, the plugin would lose parts on 8-13 that nobody could list.
  for (const [file, read] of texts) if (isManifest(file) && read instanceof InputError) throw read;
  if (extensions.length === 0 && Object.keys(declared.classicOnly).length === 0) {
    const anyOf = new Intl.ListFormat('en-GB', { type: 'disjunction' });
    const nouns = anyOf.format(VIEW_FLAGS.map(({ form }) => form.noun));
    const flags = anyOf.format(VIEW_FLAGS.map(({ flag }) => `--${flag.name}`));
    throw new InputError(
      [
        `${input.root} declares no ${nouns} that Umbraco 14+ can show.`,
        `If C# registers them, add --source <dir>. Or name a view with ${flags}.`,
        ...declared.notes.map(({ message }) => `  ${message}`),
      ].join('\n'),
    );
  }
  const hasMoved = !!paths.ownName && paths.ownName !== folder;
  if (hasMoved) {
    declared.note(
      `The plugin's paths name App_Plugins/${paths.ownName}, but its folder is now ${folder}. Those written out in its files were changed; those in C# or built from parts were not. --name ${paths.ownName} avoids this.`,
    );
  }
  const move = (text: string): string => {
    const corrected = paths.correctCase(text);
    return hasMoved ? paths.rename(corrected, folder) : corrected;
  };

  const files = new Map<string, string | Uint8Array>();
  for (const file of await chooseBrowserFiles(plugin)) {
    const read = texts.get(file);
    if (read && !(read instanceof InputError)) {
      // Both backoffices read every script and view as UTF-8, so a file in another encoding is converted.
      const text = move(read.text);
      const isUnchanged = read.encoding === 'UTF-8' && text === read.text && !isLanguageFile(file);
      files.set(`public/${file}`, isUnchanged ? await input.readBytes(file) : declareUtf8(text));
    } else if (!isLanguageFile(file)) {
      files.set(`public/${file}`, await input.readBytes(file));
    }
  }
  if (Object.keys(declared.classicOnly).length > 0)
    files.set(`public/${CLASSIC_MANIFEST}`, move(toJson(declared.classicOnly)));

  const toSource = (path: string): string => `./public/${path}`;
  const manifest = {
    name,
    ...declared.identity,
    extensions: extensions.map(({ type, alias, name, view, fields, ...rest }) => ({
      type,
      alias,
      name,
      element: view && toSource(view),
      ...fields,
      ...rest,
    })),
    angular: {
      scripts: plugin.scripts.map(toSource),
      styles: plugin.styles.map(toSource),
      serverVariables: declared.serverVariables,
      endpoints: declared.endpoints,
    },
  };
  return files.set('umbraco-package.json', move(toJson(manifest)));
}

const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
