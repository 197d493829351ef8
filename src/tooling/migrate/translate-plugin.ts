import { OLD_KINDS } from '../../kinds/index.js';
import { addTreeFlag } from '../../kinds/tree-controller/old-flag.js';
import { oldTrees } from '../../kinds/tree-controller/old-form.js';
import { ifPresent } from '../model/absent.js';
import { type Declarations, valueAt } from '../model/declarations.js';
import type { OldFiles } from '../model/old-files.js';
import { sameText } from '../read/letter-case.js';
import { closeDisputedViews } from './audiences.js';
import { addFlags, type PluginFlags } from './from-flags.js';
import type { OldPlugin } from './old-plugin.js';
import { type PluginTexts, textOrEmpty } from './plugin-texts.js';
import { dropRepeats } from './repeats.js';
import { type Translated, translateEntries } from './translate.js';

/** What is known of a plugin or a site once its manifests and its C# are read. */
export type ReadParts = Pick<OldPlugin, 'name' | 'input' | 'paths' | 'schema' | 'declared'>;

/** Adds what the files and the flags declare, and translates it all for Umbraco 14+. */
export function translatePlugin(parts: ReadParts, texts: PluginTexts, flags: PluginFlags): Translated {
  const { name, input, paths, schema, declared } = parts;
  const files: OldFiles = {
    paths: input.files,
    schema,
    locate: (url) => paths.locate(url),
    folderOf: (path) => paths.folderOf(path),
    textOf: (path) => textOrEmpty(texts.all.get(path ?? '')),
  };
  // The trees come first, as they say which files are their views.
  for (const text of flags.tree ?? []) addTreeFlag(declared, text);
  for (const { form } of OLD_KINDS) {
    const found = ifPresent(form.inFiles)?.read(files, declared) ?? [];
    declared.entriesOf(form).push(...found);
  }
  closeDisputedViews(declared);
  dropRepeats(declared, files);
  addFlags(declared, flags, paths, name);

  const translated = translateEntries({
    declared,
    files,
    paths,
    labelOf: (area, key) => texts.labelOf(area, key),
  });
  noteTrees(parts);
  noteReviews(declared, files);
  for (const [path, place] of declared.computedVariables) {
    if (valueAt(declared.serverVariables, path) === undefined)
      declared.note(
        `The server variable ${path} is computed by C#. For 14+, add the C# companion, or --server-variable ${path}=<value>.`,
        place,
      );
  }
  return translated;
}

/** The URLs of the views, scripts and styles that are declared so far. */
export const listDeclaredUrls = (declared: Declarations): string[] => [
  ...OLD_KINDS.flatMap(({ form }) => declared.entriesOf(form).map((entry) => form.viewOf(entry) ?? '')),
  ...[...declared.scripts, ...declared.styles].map(({ url }) => url),
];

function noteReviews(declared: Declarations, files: OldFiles): void {
  for (const { form } of OLD_KINDS) {
    for (const entry of declared.entriesOf(form)) {
      for (const message of ifPresent(form.review)?.notes(entry, files) ?? [])
        declared.note(message, entry.place);
    }
  }
}

/** Umbraco routes to `backoffice/<tree>/edit.html` by convention, so this finds trees without their C#. */
function noteTrees({ declared, input, paths }: ReadParts): void {
  const trees = declared.entriesOf(oldTrees);
  for (const file of input.files) {
    const tree = /^backoffice\/([^/]+)\/edit\.html$/i.exec(file.slice(paths.folderOf(file).length))?.[1];
    if (tree && !trees.some(({ alias }) => sameText(alias, tree)))
      declared.note(
        `The tree ${tree}, if there is one, does not show on 14+: no C# that was read declares it. Add --source <dir>, or --tree ${tree},section=<alias>,controller=<address>.`,
        { file },
      );
  }
}
