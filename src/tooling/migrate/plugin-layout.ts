import { isManifest } from '../read/find-files.js';
import { InputError } from '../read/input-error.js';
import { sameText } from '../read/letter-case.js';
import { VIEW_FLAGS } from './from-flags.js';
import type { Layout } from './layout.js';
import type { OldPlugin } from './old-plugin.js';

/** Puts a plugin's files into `public`. `folder` is its name in `App_Plugins`. */
export function layOutPlugin(plugin: OldPlugin, folder: string): Layout {
  const { declared, paths, texts, extensions } = plugin;
  // Without one of its manifests, the plugin would lose parts on 8-13 that nobody could list.
  for (const [file, read] of texts) if (isManifest(file) && read instanceof InputError) throw read;
  if (extensions.length === 0 && Object.keys(declared.classicOnly).length === 0) {
    const notes = declared.notes.map(({ message }) => `  ${message}`);
    throw new InputError([sayNothingToWrap(plugin), ...notes].join('\n'));
  }
  const oldName = paths.ownName === folder ? undefined : paths.ownName;
  if (oldName) {
    declared.note(
      `The plugin's paths name App_Plugins/${oldName}, but its folder is now ${folder}. Those written out in its files were changed; those in C# or built from parts were not. --name ${oldName} avoids this.`,
    );
  }
  const rename = (whole: string, start: string, name: string): string =>
    oldName && sameText(name, oldName) ? start + folder : whole;
  return {
    files: new Map(),
    identity: declared.identity,
    pathOf: (file) => `public/${file}`,
    move: (text) => paths.correctCase(text).replace(/(App_Plugins\/+)([^/"'`\r\n]+)/gi, rename),
  };
}

/** Says that a plugin or a site has no extension for 14+, and how to declare one. */
export function sayNothingToWrap({ input, site }: OldPlugin): string {
  const anyOf = new Intl.ListFormat('en-GB', { type: 'disjunction' });
  const nouns = anyOf.format(VIEW_FLAGS.map(({ form }) => form.noun));
  const flags = anyOf.format(VIEW_FLAGS.map(({ flag }) => `--${flag.name}`));
  return [
    `${input.root} declares no ${nouns} that Umbraco 14+ can show.`,
    `If C# ${site ? 'outside its projects ' : ''}registers them, add --source <dir>. Or name a view with ${flags}.`,
  ].join('\n');
}
