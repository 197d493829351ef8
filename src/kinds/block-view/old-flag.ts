import type { FlagSource } from '../../tooling/model/old-form.js';
import type { ViewFlag } from '../../tooling/model/view-flag.js';
import { UsageError } from '../../tooling/read/input-error.js';
import { toKey } from '../../tooling/read/schema/keys.js';
import type { BlockLink, OldBlockView } from './old-block-view.js';

/** `--block-view`. Each use adds links to its file, and takes none away. */
export const blockViewFlag: FlagSource<OldBlockView> = {
  name: 'block-view',
  keys: ['type', 'editor', 'stylesheet', 'dataType'],
  help: ['<file>,type=<alias>', 'More keys: editor (list, grid or rte), stylesheet, dataType.'],
  read: (flag, { basics, old, sibling }) => ({
    ...basics,
    links: [...(old?.links ?? []), ...readLinks(flag, sibling?.links ?? [])],
  }),
};

function readLinks(flag: ViewFlag, earlier: readonly BlockLink[]): BlockLink[] {
  const each = (key: string, read: (value: string) => string | undefined, expected: string): string[] => {
    const values = (flag.all(key) ?? []).map((value) => {
      const result = read(value.trim());
      if (!result) throw new UsageError(`"${key}" in --block-view takes ${expected}, not "${value}".`);
      return result;
    });
    return [...new Set(values)];
  };
  const types = each(
    'type',
    (type) => toKey(type) ?? /^[\p{L}_][\p{L}\d_-]*$/u.exec(type)?.[0],
    "one element type's alias or key",
  );
  if (types.length === 0)
    throw new UsageError(
      `--block-view needs a type, or every block would get the view. Write ${flag.view},type=<element type's alias>.`,
    );
  const editors = each(
    'editor',
    (editor) => /^(?:block-)?(list|grid|rte)$/.exec(editor.toLowerCase())?.[1],
    'list, grid or rte',
  ).map((editor) => `block-${editor}`);
  const dataTypes = each('dataType', toKey, "a data type's key, which is a GUID");
  const [usual, ...others] = new Set(earlier.map(({ stylesheet }) => stylesheet));
  const stylesheet =
    flag.one('stylesheet', /^(~?\/|https?:\/\/)[^"\\]+$/, 'a URL such as ~/css/site.css') ??
    (others.length === 0 ? usual : undefined);
  const given = { alias: flag.one('alias'), name: flag.one('label') };
  return types.map((type) => ({ type, editors, dataTypes, stylesheet, flag: given }));
}
