import { findLanguageFiles } from '../../read/find-files.js';
import { cultureOfFile, readLanguageFile, type Texts } from '../../read/language-file.js';
import type { BackofficeOptions } from '../backoffice.js';
import type { ClassicContext } from './context.js';
import { readEach } from './declarations.js';

/**
 * The dictionary in the user's language, with English filling its gaps. As in Umbraco, plugins add to the
 * core texts of a language and cannot replace them.
 */
export async function readDictionary({ plugins, site, client, log }: ClassicContext): Promise<Texts> {
  const files = (await readEach(plugins, findLanguageFiles, log)).flat();
  const layers: Texts[] = [];
  for (const culture of new Set([site.user.language.toLowerCase(), 'en-us'])) {
    const cultures = [...new Set([culture, culture.replace(/-.*/, '')])];
    layers.push(...(await client.texts(cultures)), ...(await readTextsIn(cultures, files, log)));
  }

  const dictionary: Texts = Object.create(null);
  for (const [area, keys] of layers.flatMap((layer) => Object.entries(layer))) {
    dictionary[area] = Object.assign(Object.create(null), keys, dictionary[area]);
  }
  return dictionary;
}

/** Reads the files that are named for some lower-case cultures, in the order of the cultures. */
export async function readTextsIn(
  cultures: readonly string[],
  files: readonly string[],
  log: BackofficeOptions['log'],
): Promise<Texts[]> {
  const matches = cultures.flatMap((culture) =>
    files.filter((file) => cultureOfFile(file)?.toLowerCase() === culture),
  );
  return (await readEach(matches, readLanguageFile, log)).map(({ texts }) => texts);
}
