import { absent } from '../../tooling/model/absent.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { ModernBuild } from '../../tooling/model/modern-form.js';
import { NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { withBareLanguages } from './dictionaries.js';

/** The plugin's texts in one culture. `readDictionaries` reads these along with the files in `lang` folders. */
export const localization: Kind = {
  type: 'localization',
  validation: {
    requiredMeta: ['culture'],
    defaults: {},
    element: 'unused',
    api: 'unused',
    mayBeInCSharp: false,
  },
  classic: {
    declare() {
      // The build writes every dictionary into the language files, along with the labels of other kinds.
    },
    mount: absent('The server of Umbraco 8-13 reads its XML.'),
  },
  modern: { root: NO_ELEMENT, entries: listEntries, values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: absent('Language files are copied as they are, and the build finds them by their folder.'),
};

/** An entry for each dictionary, declared or not, and one for each language that has only regions. */
function listEntries({ name, folder, dictionaries, toEntry }: ModernBuild): object[] {
  return withBareLanguages(dictionaries).map((dictionary, index) => {
    const { culture, texts, extension } = dictionary;
    const identity = {
      type: 'localization',
      alias: `${folder}.Localization.${index}`,
      name: `${name} (${culture})`,
    };
    const declared = extension && toEntry(extension);
    const meta = { ...extension?.meta, culture, ...(!declared?.['js'] && { localizations: texts }) };
    // A copy for a bare language cannot have the alias of its original.
    const isCopy = !dictionaries.includes(dictionary);
    return isCopy ? { ...declared, ...identity, meta } : { ...identity, ...declared, meta };
  });
}
