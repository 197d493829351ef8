import { kindFor, KINDS } from '../../../kinds/index.js';
import type { Dictionary, ModernBuild } from '../../model/modern-form.js';
import { type Condition, type SourceExtension, staysInBundle } from '../../model/source-extension.js';
import type { SourcePackage } from '../source-package.js';
import { type ModernEntry, rootOf } from './entries.js';
import { listHelpers, toExtension } from './helpers.js';

/** The umbraco-package.json for Umbraco 14+. `built` gives the file that each entry became. */
export function writeModernManifest(
  source: SourcePackage,
  built: ReadonlyMap<ModernEntry, string>,
  dictionaries: readonly Dictionary[],
): string {
  const helpers = listHelpers(source.extensions);

  function toOwn(condition: Condition): Condition {
    const helper = helpers.find(({ writtenAs }) => writtenAs === condition.alias);
    return helper ? { ...condition, alias: toExtension(helper, source.folder).alias } : condition;
  }

  function toEntry(extension: SourceExtension): Record<string, unknown> {
    const manifest = { ...extension.manifest };
    if (manifest['conditions']) manifest['conditions'] = extension.conditions.map(toOwn);
    if (rootOf(extension)) delete manifest['elementName'];
    if (extension.view || extension.sources.js) delete manifest['js'];
    if (extension.contents) manifest['declares'] = listDeclared(extension, source);
    for (const [entry, file] of built) {
      if (entry.extension === extension) manifest[entry.field] = `/App_Plugins/${source.folder}/${file}`;
    }
    return manifest;
  }

  const declaredAndAdded = new Set([
    ...source.extensions,
    ...Array.from(built.keys(), ({ extension }) => extension),
  ]);
  const asWritten = [...declaredAndAdded].filter(({ type }) => kindFor(type).modern.entries === 'as-written');
  const build: ModernBuild = {
    name: source.name,
    folder: source.folder,
    dictionaries,
    icons: source.legacy?.icons ?? {},
    treeViews: source.legacy?.treeViews ?? [],
    extensions: source.extensions,
    aliasOf: (helper) => toExtension(helper, source.folder).alias,
    toEntry,
  };
  const entries: { alias?: unknown }[] = [
    ...asWritten.map(toEntry),
    ...KINDS.flatMap(({ modern: { entries } }) => (entries === 'as-written' ? [] : entries(build))),
  ];
  const inBundles = new Set<unknown>(source.extensions.filter(staysInBundle).map(({ alias }) => alias));
  const extensions = entries.filter(({ alias }) => !inBundles.has(alias));
  return JSON.stringify({ ...source.fields, extensions }, null, 2);
}

/** Umbraco ignores this list. It lets the preview, which runs no bundle, know the plugin's sections and editors. */
function listDeclared({ alias }: SourceExtension, { extensions }: SourcePackage): object[] {
  return extensions
    .filter((extension) => staysInBundle(extension) && extension.inBundle?.alias === alias)
    .filter(({ type }) => /^(section|propertyEditor(Ui|Schema)|blockEditorCustomView)$/.test(type))
    .map(({ manifest: { element, js, api, ...data } }) => data);
}
