import { IncludedFiles, matchesName } from '../../read/included-files.js';
import { InputError, UsageError } from '../../read/input-error.js';
import type { PluginFlags } from '../from-flags.js';

/** What `--include` and `--exclude` say about a site. */
export interface FolderFlags {
  readonly included: ReadonlySet<string>;
  readonly excluded: ReadonlySet<string>;
  /** The values of `--include` that are paths. A folder's bare name makes none of its other files public. */
  readonly files: IncludedFiles;
}

/** `names` are the site's folders in `App_Plugins`. In a flag, `*` stands for any text. */
export function readFolderFlags(
  { include = [], exclude = [] }: PluginFlags,
  names: readonly string[],
): FolderFlags {
  const toPath = (text: string): string =>
    text.replaceAll('\\', '/').replace(/^(.*\/)?App_Plugins\/+|^\.\/|\/+$/gi, '');
  function match(flag: string, text: string): string[] {
    const found = names.filter((name) => matchesName(toPath(text), name));
    if (found.length > 0) return found;
    throw new InputError(
      `--${flag}: the site has no folder "${text}" in App_Plugins. It has ${names.join(', ') || 'none'}.`,
    );
  }
  const isPath = (text: string): boolean => toPath(text).includes('/');
  const folders = include.filter((text) => !isPath(text));
  const included = new Set(folders.flatMap((text) => match('include', text)));
  const excluded = new Set(exclude.flatMap((text) => match('exclude', text)));
  for (const name of [...included].filter((name) => excluded.has(name))) {
    // As in --exclude "*" --include Shop: the flag that spells the name out wins.
    const spells = (texts: readonly string[]): boolean =>
      texts.some((text) => !text.includes('*') && matchesName(toPath(text), name));
    if (spells(folders) === spells(exclude))
      throw new UsageError(`--include and --exclude both name ${name}. Leave out one of them.`);
    (spells(folders) ? excluded : included).delete(name);
  }
  return { included, excluded, files: new IncludedFiles(include.filter(isPath).map(toPath)) };
}
