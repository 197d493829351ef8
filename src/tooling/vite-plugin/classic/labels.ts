import { withBareLanguages } from '../../../kinds/localization/dictionaries.js';
import type { ClassicLabels } from '../../model/classic-form.js';
import type { Dictionary } from '../../model/modern-form.js';
import { cultureOfXml, umbracoCulturesIn } from './cultures.js';

type Areas = Map<string, Map<string, string>>;

/** A plugin's texts as Umbraco 8-13 want them: in XML, and with each label under its extension's alias. */
export class Labels implements ClassicLabels {
  readonly #cultures = new Map<string, Areas>([['en', new Map()]]);

  constructor(dictionaries: readonly Dictionary[]) {
    for (const { culture, texts } of withBareLanguages(dictionaries)) {
      for (const [area, keys] of Object.entries(texts)) {
        for (const [key, text] of Object.entries(keys)) this.#add(culture, area, key, text);
      }
    }
  }

  /** A label, or the English text that its `#area_key` names, for places that 8-13 do not translate. */
  english(label: unknown, fallback: string): string {
    if (typeof label !== 'string') return fallback;
    return label.startsWith('#')
      ? (this.#find('en-us', label) ?? this.#find('en', label) ?? fallback)
      : label;
  }

  /** Files a label where Umbraco looks for it, in every language that has it. */
  declare(area: string, alias: string, label: unknown, fallback: string): void {
    this.#add('en', area, alias, this.english(label, fallback));
    for (const culture of this.#cultures.keys()) {
      const text = this.#find(culture, label);
      if (text) this.#add(culture, area, alias, text);
    }
  }

  /** The XML by the name of its file. */
  get files(): [culture: string, xml: string][] {
    const files = new Labels([]);
    const names = [...this.#cultures.keys()];
    // Regions such as en-us go first: `#add` keeps a key's first text, and theirs must win over the language's.
    for (const name of names.toSorted((a, b) => b.length - a.length)) {
      const regions = names.filter((other) => other.startsWith(`${name}-`));
      for (const [area, keys] of this.#cultures.get(name)!) {
        for (const [key, text] of keys) {
          // Umbraco takes whichever file it finds first, so a text that a region changes must not be in both.
          const isChanged = regions.some(
            (region) => (this.#cultures.get(region)!.get(area)?.get(key) ?? text) !== text,
          );
          for (const target of isChanged ? [...regions, ...umbracoCulturesIn(name)] : [name])
            files.#add(target.toLowerCase(), area, key, text);
        }
      }
    }
    return [...files.#cultures].map(([name, areas]) => [name, toXml(cultureOfXml(name, names), areas)]);
  }

  #add(culture: string, area: string, key: string, text: string): void {
    const areas: Areas = this.#cultures.get(culture) ?? new Map();
    const keys = areas.get(area) ?? new Map<string, string>();
    if (keys.has(key)) return;
    keys.set(key, text);
    areas.set(area, keys);
    this.#cultures.set(culture, areas);
  }

  #find(culture: string, label: unknown): string | undefined {
    for (const [area, keys] of this.#cultures.get(culture) ?? []) {
      const [text, prefix] = [String(label), `#${area}_`];
      const found = text.startsWith(prefix) ? keys.get(text.slice(prefix.length)) : undefined;
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

function toXml(culture: string, areas: Areas): string {
  const lines = [...areas].flatMap(([area, keys]) => [
    `  <area alias="${escapeXml(area)}">`,
    ...[...keys].map(([key, text]) => `    <key alias="${escapeXml(key)}">${escapeXml(text)}</key>`),
    '  </area>',
  ]);
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    `<language culture="${culture}">`,
    ...lines,
    '</language>',
    '',
  ].join('\n');
}

/** XML cannot hold most control characters at all, and a parser would change the others unless they are escaped. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
