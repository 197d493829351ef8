import { isRecord } from './json.js';

/** Says what a value must be, if it is not. */
type Check = (value: unknown, path: string) => string | undefined;

const must =
  (be: string, test: (value: unknown) => boolean): Check =>
  (value, path) =>
    test(value) ? undefined : `"${path}" must be ${be}`;

const first = (faults: readonly (string | undefined)[]): string | undefined => faults.find(Boolean);

// Json.NET converts between text, numbers and switches where it can.
const text = must('text', (value) => value === null || typeof value !== 'object');
const flag = must(
  'true or false',
  (value) => typeof value === 'number' || /^"?(true|false)"?$/i.test(JSON.stringify(value)),
);
const whole = must(
  'a whole number of up to 9 digits',
  (value) => /^"?[+-]?\d+"?$/.test(JSON.stringify(value)) && Math.abs(Number(value)) < 2 ** 31,
);
const anyObject = must('an object, between { and }', (value) => value === null || isRecord(value));
const validators = must('an object, such as { "required": true }', (value) => typeof value === 'object');

const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value)
      ? first(value.map((item, index) => check(item, `${path}[${index}]`)))
      : `"${path}" must be a list, between [ and ]`;

const objectOf =
  (checks: Readonly<Record<string, Check>>, required: readonly string[] = []): Check =>
  (value, path) => {
    if (!isRecord(value)) return `"${path}" must be an object, between { and }`;
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    const valuesOf = (key: string): unknown[] =>
      entries.filter(([name]) => name.toLowerCase() === key.toLowerCase()).map(([, item]) => item);
    return first([
      ...required.map((key) =>
        valuesOf(key).length > 0 ? undefined : `"${path}.${key}" is missing. Add it`,
      ),
      ...Object.entries(checks).flatMap(([key, check]) =>
        valuesOf(key).map((item) => check(item, `${path}.${key}`)),
      ),
    ]);
  };

const orNull =
  (check: Check): Check =>
  (value, path) =>
    value === null ? undefined : check(value, path);

/** Whether Umbraco 8-13 can read a content app's rule. Any other makes ManifestContentAppFactory.cs throw for every item. */
export const isShowRule = (rule: unknown): boolean =>
  typeof rule === 'string' && /^[+-]?[a-z]+\/(\w+|\*)$/i.test(rule);

const accessRule = must(
  'one of "grant", "deny" and "grantBySection" with one text, as in { "grant": "editor" }',
  (rule) => {
    const given = isRecord(rule) ? ['grant', 'deny', 'grantBySection'].filter((key) => key in rule) : [];
    return given.length === 1 && typeof (rule as Record<string, unknown>)[given[0]!] === 'string';
  },
);

const setting = objectOf(
  {
    key: text,
    label: text,
    view: text,
    description: text,
    hideLabel: flag,
    sortOrder: whole,
    config: anyObject,
    validation: validators,
  },
  ['key', 'label', 'view'],
);

const propertyEditor = objectOf(
  {
    alias: text,
    name: text,
    icon: text,
    group: text,
    isParameterEditor: flag,
    supportsReadOnly: flag,
    editor: objectOf({ view: text, valueType: text, hideLabel: flag, validation: validators }),
    prevalues: orNull(objectOf({ fields: orNull(listOf(setting)) })),
    defaultConfig: anyObject,
  },
  ['alias', 'name', 'editor'],
);

const ENTRIES = {
  sections: objectOf({ alias: text, name: text }),
  dashboards: objectOf(
    { alias: text, view: text, weight: whole, sections: listOf(text), access: listOf(accessRule) },
    ['alias', 'view'],
  ),
  contentApps: objectOf({
    alias: text,
    name: text,
    icon: text,
    view: text,
    weight: whole,
    show: listOf(must('a rule such as "+content/blogPost", of letters, digits and underscores', isShowRule)),
  }),
  propertyEditors: propertyEditor,
  // Umbraco ignores this list. The stand-in reads it in place of the C#.
  editorsInCSharp: propertyEditor,
} as const;

/** The lists of extensions in a package.manifest. */
export type EntryList = keyof typeof ENTRIES;

/** What in one entry of a package.manifest makes Umbraco 8-13 throw, or ignore the whole file. `path` names the entry. */
export const findEntryFault = (list: EntryList, entry: unknown, path: string): string | undefined =>
  ENTRIES[list](entry, path);
