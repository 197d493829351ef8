import { basename } from 'node:path';
import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, messageOf } from './input-error.js';
import { readText } from './text.js';

/** Texts by area, then by key. */
export type Texts = Record<string, Record<string, string>>;

/** The texts of one language file of Umbraco 8-13. */
export interface LanguageFile {
  /** A language tag in its usual form, such as `en-US` or `da`. */
  readonly culture: string;
  readonly texts: Texts;
}

/** Reads a language file of Umbraco 8-13. As in Umbraco, the first text of a repeated key counts. */
export async function readLanguageFile(file: string): Promise<LanguageFile> {
  const root = parseRoot(await readText(file), file);
  const culture = cultureOfFile(file) ?? toCulture(root.attributes.culture ?? '');
  if (!culture) {
    throw new InputError(`${file} does not say which language it is in. Give it a name such as en-US.xml.`);
  }

  const areas = new Map<string, Map<string, string>>();
  for (const [areaAlias, area] of aliasedChildren(root, 'area')) {
    const keys = areas.get(areaAlias) ?? new Map<string, string>();
    areas.set(areaAlias, keys);
    for (const [alias, key] of aliasedChildren(area, 'key')) {
      if (!keys.has(alias)) keys.set(alias, key.text);
    }
  }
  // `fromEntries` defines properties instead of assigning them, so `__proto__` is an alias like any other.
  const texts = Object.fromEntries([...areas].map(([alias, keys]) => [alias, Object.fromEntries(keys)]));
  return { culture, texts };
}

/** The culture that a file is named for: `en_us.xml` and `en-US.user.xml` both give `en-US`. */
export function cultureOfFile(file: string): string | undefined {
  return toCulture(basename(file).replace(/(\.user)?\.xml$/i, ''));
}

function toCulture(name: string): string | undefined {
  const match = /^([a-z]{2,3})(?:[-_]([a-z])([a-z]{3}))?(?:[-_]([a-z]{2}|\d{3}))?$/.exec(name.toLowerCase());
  if (!match) return undefined;
  const [, language, scriptInitial, scriptRest, region] = match;
  const script = scriptInitial && scriptInitial.toUpperCase() + scriptRest;
  return [language, script, region?.toUpperCase()].filter(Boolean).join('-');
}

function parseRoot(xml: string, file: string): XmlElement {
  let root: XmlElement | null;
  try {
    root = parseXml(xml).root;
  } catch (cause) {
    const place = cause instanceof XmlError ? `${file}:${cause.line}:${cause.column}` : file;
    const fault = messageOf(cause).replace(/ \(line \d[^]*/, '');
    throw new InputError(
      `${place} is not well-formed XML: ${fault}. Close every tag, and wrap texts that hold & or < in <![CDATA[ ]]>.`,
      { cause },
    );
  }
  if (root?.name !== 'language') {
    throw new InputError(`${file} is not a language file. Its root must be <language>, not <${root?.name}>.`);
  }
  return root;
}

function aliasedChildren(parent: XmlElement, name: string): [alias: string, element: XmlElement][] {
  return parent.children.flatMap((child): [string, XmlElement][] =>
    child instanceof XmlElement && child.name === name && child.attributes.alias
      ? [[child.attributes.alias, child]]
      : [],
  );
}
