import { basename } from 'node:path';
import { UsageError } from '../cli/command.js';
import { InputError } from '../read/input-error.js';
import { parseJson } from '../read/json.js';
import { type Declarations, type Origin, sameText } from './declarations.js';
import type { PluginPaths } from './plugin-paths.js';
import { VALUE_TYPE_NAMES } from './to-property-editor.js';

const list = { type: 'string', multiple: true } as const;

/** The flags that say what a plugin registers. `scan`, `wrap` and `init --from` share them. */
export const PLUGIN_FLAGS = {
  source: list,
  dashboard: list,
  'property-editor': list,
  'workspace-view': list,
  script: list,
  style: list,
  'server-variable': list,
  endpoint: list,
  include: list,
} as const;

export type PluginFlags = Partial<Record<keyof typeof PLUGIN_FLAGS, string[]>>;

export const PLUGIN_FLAGS_HELP = `Each of these can be repeated. Files are paths in the plugin's folder.

  --source <dir>                     The plugin's C#, to read its registrations from.
  --dashboard <file>[,key=value]     Keys: alias, label, section, weight, access (all or admin).
  --property-editor <file>[,key=…]   Keys: alias, label, icon, valueType (such as JSON), schema.
  --workspace-view <file>[,key=…]    Keys: alias, label, icon, weight, show (such as +content/*).
  --script <file>, --style <file>    Loaded with the views, after those that are declared.
  --server-variable <a.b>=<value>    A value in Umbraco.Sys.ServerVariables, as JSON or as text.
  --endpoint <old>=<new>             The start of a URL that has moved on 14+.
  --include <path>                   A file or folder to make public, though no view is seen to need it.`;

/** The keys of one view flag. Commas part them, and a key may be repeated. */
class ViewFlag {
  readonly view: string;
  readonly #pairs: string[][];

  constructor(
    readonly flag: string,
    text: string,
    keys: readonly string[],
  ) {
    const [view = '', ...rest] = text.split(/,\s*(?=\w+=)/);
    this.view = view;
    this.#pairs = rest.map((pair) => splitPair(flag, pair));
    const unknown = this.#pairs.find(([key]) => !keys.includes(key!));
    if (unknown) throw new UsageError(`--${flag} has no key "${unknown[0]}". Use ${keys.join(', ')}.`);
  }

  all(key: string): string[] | undefined {
    const values = this.#pairs.filter(([name]) => name === key).map(([, value]) => value!);
    return values.length > 0 ? values : undefined;
  }

  one(key: string, pattern = /./, expected = 'a value'): string | undefined {
    const value = this.all(key)?.at(-1);
    if (value === undefined || pattern.test(value)) return value;
    throw new UsageError(`"${key}" in --${this.flag} takes ${expected}, not "${value}".`);
  }

  weight(fallback: number): number {
    return Number(this.one('weight', /^-?\d{1,9}$/, 'a whole number') ?? fallback);
  }
}

/** Adds what the flags declare. A flag for a view that is declared already changes just the keys that it gives. */
export function addFlags(declared: Declarations, flags: PluginFlags, paths: PluginPaths, name: string): void {
  function locate(flag: string, path: string, ending: string): string {
    const file = paths.locate(path);
    if (file?.toLowerCase().endsWith(ending)) return file;
    throw new InputError(
      `--${flag}: the plugin has no ${ending} file "${path}". Give a path from its folder.`,
    );
  }

  function addViews<Entry extends Origin & { alias: string }>(
    flag: keyof PluginFlags,
    keys: readonly string[],
    entries: Entry[],
    viewOf: (entry: Entry) => string,
    make: (
      given: ViewFlag,
      basics: Origin & { alias: string; view: string },
      old?: Entry,
      like?: Entry,
    ) => Entry,
  ): void {
    for (const text of flags[flag] ?? []) {
      const given = new ViewFlag(flag, text, ['alias', 'label', ...keys]);
      const view = locate(flag, given.view, '.html');
      const named = given.one('alias');
      const old = entries.find((entry) =>
        named ? sameText(entry.alias, named) : paths.locate(viewOf(entry)) === view,
      );
      const alias = old?.alias ?? named ?? `${name}.${view.slice(0, -'.html'.length).replace(/\W+/g, '.')}`;
      const entry = make(
        given,
        { alias, view, from: old?.from ?? 'flag', place: old?.place, written: old?.written },
        old,
        // A second alias for a view is for the same users, unless the flag says otherwise.
        old ?? entries.find((entry) => paths.locate(viewOf(entry)) === view),
      );
      if (old) entries[entries.indexOf(old)] = entry;
      else entries.push(entry);
    }
  }
  const titleOf = (view: string): string => basename(view).replace(/\.html$/i, '');

  addViews(
    'dashboard',
    ['section', 'weight', 'access'],
    declared.dashboards,
    ({ view }) => view,
    (given, basics, old, like) => {
      const access = given.one('access', /^(all|admin)$/, '"all" or "admin"');
      return {
        ...basics,
        label: given.one('label') ?? (old || given.one('alias') ? old?.label : titleOf(basics.view)),
        sections: given.all('section') ?? old?.sections ?? ['content'],
        weight: given.weight(old?.weight ?? 100),
        access: access ? (access === 'admin' ? [{ grant: 'admin' }] : []) : (like?.access ?? []),
      };
    },
  );
  addViews(
    'workspace-view',
    ['icon', 'weight', 'show'],
    declared.contentApps,
    ({ view }) => view,
    (given, basics, old, like) => ({
      ...basics,
      name: given.one('label') ?? old?.name ?? titleOf(basics.view),
      icon: given.one('icon') ?? old?.icon,
      weight: given.weight(old?.weight ?? 0),
      show: given.all('show') ?? like?.show ?? ['+content/*'],
    }),
  );
  addViews(
    'property-editor',
    ['icon', 'valueType', 'schema'],
    declared.propertyEditors,
    ({ editor }) => editor.view,
    (given, { view, ...basics }, old) => {
      const types = new RegExp(`^(${VALUE_TYPE_NAMES.join('|')})$`, 'i');
      const valueType = given.one('valueType', types, `one of ${VALUE_TYPE_NAMES.join(', ')}`);
      return {
        prevalues: { fields: [] },
        defaultConfig: {},
        ...old,
        ...basics,
        name: given.one('label') ?? old?.name ?? titleOf(view),
        icon: given.one('icon') ?? old?.icon,
        schema: given.one('schema') ?? old?.schema,
        editor: {
          hideLabel: false,
          supportsReadOnly: false,
          ...old?.editor,
          view,
          ...(valueType && { valueType }),
        },
      };
    },
  );

  for (const path of flags.script ?? [])
    declared.scripts.push({ url: locate('script', path, '.js'), from: 'flag' });
  for (const path of flags.style ?? [])
    declared.styles.push({ url: locate('style', path, '.css'), from: 'flag' });
  for (const text of flags['server-variable'] ?? []) {
    const [path, value] = splitPair('server-variable', text);
    declared.setServerVariable(path.split('.'), toValue(value, path));
  }
  for (const text of flags.endpoint ?? []) {
    const [from, to] = splitPair('endpoint', text);
    declared.endpoints[from] = to;
  }
}

function splitPair(flag: string, text: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new UsageError(`--${flag} takes a name, "=" and a value, not "${text}".`);
  return [key, value!];
}

function toValue(text: string, path: string): unknown {
  if (/^[[{"]/.test(text)) return parseJson(text, `--server-variable ${path}`);
  // "1.10" is a version, and a long run of digits is a key.
  return /^(true|false|null)$/.test(text) || (/^-?\d/.test(text) && String(Number(text)) === text)
    ? JSON.parse(text)
    : text;
}
