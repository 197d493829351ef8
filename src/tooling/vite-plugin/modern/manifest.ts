import { type Dictionary, withBareLanguages } from '../dictionaries.js';
import type { SourceExtension } from '../source-extension.js';
import type { SourcePackage } from '../source-package.js';
import { type Entry, hasRoot } from './entries.js';

/** The umbraco-package.json for Umbraco 14+. `built` gives the file that each entry became. */
export function writeModernManifest(
  source: SourcePackage,
  built: ReadonlyMap<Entry, string>,
  dictionaries: readonly Dictionary[],
): string {
  function toManifest(extension: SourceExtension): Record<string, unknown> {
    const manifest = { ...extension.manifest };
    if (hasRoot(extension)) delete manifest['elementName'];
    if (extension.view || extension.sources.js) delete manifest['js'];
    for (const [entry, file] of built) {
      if (entry.extension === extension) manifest[entry.field] = `/App_Plugins/${source.folder}/${file}`;
    }
    return manifest;
  }

  function toLocalization(dictionary: Dictionary, index: number): object {
    const { culture, texts, extension } = dictionary;
    const made = {
      type: 'localization',
      alias: `${source.folder}.Localization.${index}`,
      name: `${source.name} (${culture})`,
    };
    const declared = extension && toManifest(extension);
    const meta = { ...extension?.meta, culture, ...(!declared?.['js'] && { localizations: texts }) };
    return dictionaries.includes(dictionary)
      ? { ...made, ...declared, meta }
      : { ...declared, ...made, meta };
  }

  const declaredAndAdded = new Set([
    ...source.extensions,
    ...Array.from(built.keys(), ({ extension }) => extension),
  ]);
  const extensions = [
    ...[...declaredAndAdded].filter(({ type }) => type !== 'localization').map(toManifest),
    ...withBareLanguages(dictionaries).map(toLocalization),
  ];
  return JSON.stringify({ ...source.fields, extensions }, null, 2);
}
