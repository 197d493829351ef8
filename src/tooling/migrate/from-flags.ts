import { basename } from 'node:path';
import { OLD_KINDS } from '../../kinds/index.js';
import { TREE_FLAG_HELP } from '../../kinds/tree-controller/old-flag.js';
import { isAbsent } from '../model/absent.js';
import type { Declarations, OldEntry } from '../model/declarations.js';
import type { FlagSource, OldForm } from '../model/old-form.js';
import { splitPair, ViewFlag } from '../model/view-flag.js';
import { InputError } from '../read/input-error.js';
import { parseJson } from '../read/json.js';
import { sameText } from '../read/letter-case.js';
import type { OldPaths } from './old-paths.js';

/** The kinds that have a flag for their views, each with that flag. */
export const VIEW_FLAGS: readonly { form: OldForm; flag: FlagSource<OldEntry> }[] = OLD_KINDS.flatMap(
  ({ form }) => (isAbsent(form.flag) ? [] : [{ form, flag: form.flag }]),
);

const list = { type: 'string', multiple: true } as const;

/** The flags that say what a plugin registers. `scan`, `wrap` and `init --from` share them. */
export const PLUGIN_FLAGS = {
  ...Object.fromEntries(VIEW_FLAGS.map(({ flag }) => [flag.name, list])),
  source: list,
  tree: list,
  script: list,
  style: list,
  'server-variable': list,
  endpoint: list,
  include: list,
  exclude: list,
} as const;

/** The values of `PLUGIN_FLAGS`, by the name of each flag that is given. */
export type PluginFlags = Readonly<Partial<Record<string, string[]>>>;

const toHelpLine = ({ name, help: [value, description] }: FlagSource<OldEntry>): string =>
  `  ${`--${name} ${value}`.padEnd(34)} ${description}`;

/** The part of `--help` for `PLUGIN_FLAGS`. */
export const PLUGIN_FLAGS_HELP = `Each of these can be repeated. Files are paths in the plugin's folder, or Folder/file in a site.

  --source <dir>                     The plugin's C#, to read its registrations from. A site's is found.
${VIEW_FLAGS.map(({ flag }) => toHelpLine(flag)).join('\n')}
${TREE_FLAG_HELP}
  --script <file>, --style <file>    Loaded with the views, after those that are declared.
  --server-variable <a.b>=<value>    A value in Umbraco.Sys.ServerVariables, as JSON or as text.
  --endpoint <old>=<new>             The start of a URL that has moved on 14+.
  --include <path>                   A file or folder to make public, though no view is seen to need it.
  --include <folder>                 Wraps a site's folder that is taken for a package's.
  --exclude <folder>                 Leaves out one of a site's folders in App_Plugins.`;

/** Adds what the flags declare. A flag for a view that is declared already changes just the keys that it gives. */
export function addFlags(declared: Declarations, flags: PluginFlags, paths: OldPaths, name: string): void {
  function locate(flag: string, path: string, ending: string): string {
    const file = paths.locate(path);
    if (file?.toLowerCase().endsWith(ending)) return file;
    const cause = paths.explain(path);
    if (cause)
      throw new InputError(`--${flag}: "${path}" ${cause}. Give a ${ending} file, as Folder/file${ending}.`);
    throw new InputError(
      `--${flag}: the plugin has no ${ending} file "${path}". Give a path from its folder.`,
    );
  }

  function addView(form: OldForm, source: FlagSource<OldEntry>, text: string): void {
    const entries = declared.entriesOf(form);
    const flag = new ViewFlag(source.name, text, ['alias', 'label', ...source.keys]);
    const view = locate(source.name, flag.view, '.html');
    const named = flag.one('alias');
    const withSameView = entries.find((entry) => paths.locate(form.viewOf(entry) ?? '') === view);
    const old = named ? entries.find(({ alias }) => sameText(alias, named)) : withSameView;
    const alias = old?.alias ?? named ?? `${name}.${view.slice(0, -'.html'.length).replace(/\W+/g, '.')}`;
    const entry = source.read(flag, {
      basics: { alias, view, from: old?.from ?? 'flag', place: old?.place, written: old?.written },
      title: basename(view).replace(/\.html$/i, ''),
      old,
      sibling: old ?? withSameView,
    });
    if (old) entries[entries.indexOf(old)] = entry;
    else entries.push(entry);
  }

  for (const { form, flag } of VIEW_FLAGS) {
    for (const text of flags[flag.name] ?? []) addView(form, flag, text);
  }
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

function toValue(text: string, path: string): unknown {
  if (/^[[{"]/.test(text)) return parseJson(text, `--server-variable ${path}`);
  // Only a number that reads back the same is one: "1.10" is a version, and a long run of digits is a key.
  const isNumber = /^-?\d/.test(text) && String(Number(text)) === text;
  return isNumber || ['true', 'false', 'null'].includes(text) ? JSON.parse(text) : text;
}
