import { dirname, join } from 'node:path';
import { runnerImport } from 'vite';
import type { Dictionary } from '../../tooling/model/modern-form.js';
import { type SourceExtension, staysInBundle } from '../../tooling/model/source-extension.js';
import {
  findFiles,
  findInAnyCase,
  findLanguageFiles,
  isLanguageFile,
} from '../../tooling/read/find-files.js';
import { InputError, messageOf } from '../../tooling/read/input-error.js';
import { isRecord } from '../../tooling/read/json.js';
import { readLanguageFile, type Texts } from '../../tooling/read/language-file.js';

/** Reads the plugin's texts: those that its manifest declares, and then the XML files in its `lang` folders. */
export async function readDictionaries(
  source: {
    readonly file: string;
    readonly extensions: readonly SourceExtension[];
    readonly siblings: ReadonlyMap<string, string>;
  },
  publicDir: string,
  warn: (message: string) => void,
): Promise<Dictionary[]> {
  const dictionaries: Dictionary[] = [];
  for (const extension of source.extensions.filter(({ type }) => type === 'localization')) {
    // A bundle gives 14+ its texts itself, so only 8-13 lose by a fault in them.
    const isOptional = staysInBundle(extension);
    if (isOptional && extension.isModernOnly) continue;
    try {
      dictionaries.push(await readDeclared(extension, source.file, warn));
    } catch (error) {
      if (!isOptional) throw error;
      warn(`Absent on Umbraco 8-13: the localization ${extension.alias}. ${messageOf(error)}`);
    }
  }
  const langFolder = await findInAnyCase(join(dirname(source.file), 'lang'));
  const files = [
    ...(langFolder ? await findFiles(langFolder, (path) => /^[^/]+\.xml$/i.test(path)) : []),
    ...(publicDir && (await findInAnyCase(publicDir)) ? await findLanguageFiles(publicDir) : []),
    ...[...source.siblings].filter(([path]) => isLanguageFile(path)).map(([, file]) => file),
  ];
  for (const file of files.filter((file) => !dictionaries.some(({ files }) => files.includes(file)))) {
    const { culture, texts } = await readLanguageFile(file);
    dictionaries.push({ culture: culture.toLowerCase(), texts, files: [file] });
  }
  return dictionaries;
}

async function readDeclared(
  extension: SourceExtension,
  manifestFile: string,
  warn: (message: string) => void,
): Promise<Dictionary> {
  const { alias, meta, sources } = extension;
  const fail = (problem: string): never => {
    throw new InputError(`${manifestFile}, extension "${alias}": ${problem}.`);
  };
  const culture = String(meta['culture']).toLowerCase();
  if (!/^[a-z]{2,3}(-[a-z\d]+)*$/.test(culture))
    fail(`"${String(meta['culture'])}" is not a culture. Use one such as "en" or "da-DK"`);

  const layers = [meta['localizations'] ?? {}];
  const files = sources.js ? [sources.js] : [];
  if (sources.js && /\.xml$/i.test(sources.js)) {
    layers.push((await readLanguageFile(sources.js)).texts);
  } else if (sources.js) {
    const { module, dependencies } = await runnerImport<{ default?: unknown }>(sources.js).catch(
      (error: unknown) =>
        fail(
          `${sources.js} could not be read for Umbraco 8-13 (${messageOf(error)}). Let it export only its texts`,
        ),
    );
    layers.push(
      module.default ??
        fail(`${sources.js} has no default export. Export { area: { key: 'text' } } as default`),
    );
    files.push(...dependencies);
  }

  const texts: Texts = Object.create(null);
  for (const [area, keys] of layers.flatMap((layer) => Object.entries(layer as object))) {
    if (!isRecord(keys))
      return fail(`the area "${area}" must be an object of texts, as in { area: { key: 'text' } }`);
    texts[area] ??= Object.create(null) as Record<string, string>;
    for (const [key, text] of Object.entries(keys)) {
      if (typeof text === 'function')
        warn(`The text ${area}_${key} is a function. Umbraco 8-13 get one wording of it, with placeholders.`);
      texts[area][key] = toWording(text);
    }
  }
  return { culture, texts, files, extension };
}

/** A function is called with the placeholders of Umbraco 8-13 as its arguments. */
function toWording(text: unknown): string {
  if (typeof text !== 'function') return String(text);
  const placeholders = Array.from({ length: text.length }, (_, index) => `%${index}%`);
  return String(text(...placeholders));
}

const languageOf = (culture: string): string => culture.replace(/-.*/, '');

/** Versions disagree on whether a user's Danish is `da` or `da-dk`, so a region's texts serve a language that has none. */
export function withBareLanguages(dictionaries: readonly Dictionary[]): Dictionary[] {
  const standsFor = ({ culture }: Dictionary): boolean => {
    const family = dictionaries
      .map((other) => other.culture)
      .filter((other) => languageOf(other) === languageOf(culture));
    return (
      !family.includes(languageOf(culture)) && culture === (family.includes('en-us') ? 'en-us' : family[0])
    );
  };
  return [
    ...dictionaries,
    ...dictionaries
      .filter(standsFor)
      .map((dictionary) => ({ ...dictionary, culture: languageOf(dictionary.culture) })),
  ];
}
