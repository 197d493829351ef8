import { OLD_MEDIA_PICKER } from '../../services/values/core-shapes.js';
import type { Translation, WrappedExtension } from '../../tooling/model/translation.js';
import { UsageError } from '../../tooling/read/input-error.js';
import { sameText } from '../../tooling/read/letter-case.js';
import { toKey } from '../../tooling/read/schema/keys.js';
import type { SiteSchema } from '../../tooling/read/schema/site-schema.js';
import { filterOf } from './block-filter.js';
import type { BlockLink, OldBlockView } from './old-block-view.js';

const TYPE = 'blockEditorCustomView';

/** A flag wins over the data types, and one for some data types or editors over one for all. */
const WEIGHTS = { flag: 10, editor: 10, dataType: 20 } as const;

/** Adds an extension for each of a view's links, or leaves the view out. */
export function translateBlockView(entry: OldBlockView, translation: Translation): void {
  const { files, extensions } = translation;
  const view = files.locate(entry.view);
  if (!view || !/\.html$/i.test(view)) return translation.leaveOut(entry.view, whyAbsent(entry.view));
  for (const link of entry.links) {
    const extension = toExtension(entry, view, link, files.schema);
    if (link.flag) {
      refuseRival(extension, extensions);
      if (files.schema.contentTypes.length > 0 && !findType(link.type, files.schema))
        translation.note(
          `--block-view names the type ${link.type}, which the site's files do not have. Check its spelling.`,
        );
    }
    if (link.editors.includes('block-rte'))
      translation.note('Blocks in rich text get their views on Umbraco 15+. Umbraco 14 has no such blocks.');
    translation.add(extension);
  }
}

function whyAbsent(url: string): string {
  if (/\/Umbraco\.BlockGridEditor\.DefaultCustomViews\//i.test(url))
    return 'it is one of the demo views of Umbraco 11-13, which 14+ lack. Copy it into a folder of your own, and point the block at the copy';
  if (/\/Umbraco\.Community\.BlockPreview\//i.test(url))
    return 'it belongs to the package BlockPreview. Install its release for 14+, which shows these blocks itself';
  if (/^(~?\/umbraco\/)?views\//i.test(url))
    return "it is one of Umbraco's own, and the block gets the one that 14+ have. Clear the block's view";
  if (!/\.html([?#]|$)/i.test(url)) return 'it is no .html file. Point the block at one';
  return "the file is not among those that were read. If a package brings it, install that package's release for 14+. If a build makes it, run that first";
}

const findType = (
  type: string,
  { contentTypes }: SiteSchema,
): SiteSchema['contentTypes'][number] | undefined =>
  contentTypes.find(({ key, alias }) => key === type || sameText(alias, type));

function toExtension(
  entry: OldBlockView,
  view: string,
  link: BlockLink,
  schema: SiteSchema,
): WrappedExtension {
  const { editors, dataTypes, stylesheet, variant, flag } = link;
  const type = findType(link.type, schema);
  const typeAlias = type?.alias ?? (toKey(link.type) ? undefined : link.type);
  const where = editors.map((editor) => editor.replace('block-', ''));
  // An alias must be the only one in the backoffice, so it starts with the view's folder or the plugin's name.
  const owner = entry.from === 'flag' ? entry.alias : entry.alias.split('/')[0]!;
  const parts = [owner, typeAlias ?? link.type, ...where, variant && toPascalCase(variant)];
  const details = [...where, variant].filter(Boolean).join(', ');
  // On 14+ these have to become Media Picker 3, after which nothing says that a view expects UDIs.
  const oldMediaPickers = schema.dataTypes
    .filter(({ editor }) => editor === OLD_MEDIA_PICKER)
    .map(({ key }) => key);
  return {
    type: TYPE,
    alias:
      flag?.alias ??
      parts
        .filter(Boolean)
        .join('.')
        .replace(/[^\w.-]+/g, '_'),
    name: flag?.name ?? `${type?.name ?? link.type} block${details && ` (${details})`}`,
    view,
    ...(flag && {
      weight: WEIGHTS.flag + (editors.length && WEIGHTS.editor) + (dataTypes.length && WEIGHTS.dataType),
    }),
    fields: {
      ...(typeAlias && { forContentTypeAlias: typeAlias }),
      ...(editors.length > 0 && { forBlockEditor: editors.length > 1 ? editors : editors[0] }),
    },
    meta: {
      ...(stylesheet && { stylesheet }),
      ...(dataTypes.length > 0 && { forDataType: dataTypes }),
      ...(!typeAlias && { forContentTypeKey: link.type }),
      ...(oldMediaPickers.length > 0 && { oldMediaPickers }),
    },
  };
}

const toPascalCase = (name: string): string =>
  (name.match(/[a-z\d]+/gi) ?? []).map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');

/** Of two views for one block with the same weight, Umbraco would show either. */
function refuseRival(extension: WrappedExtension, others: readonly WrappedExtension[]): void {
  const filter = ({ fields, meta }: WrappedExtension): (readonly string[] | undefined)[] => {
    const { aliases, contentTypeKeys, editors, dataTypeKeys } = filterOf({ ...fields, meta });
    return [aliases ?? contentTypeKeys, editors, dataTypeKeys];
  };
  const own = filter(extension);
  const rival = others
    .filter(({ type, weight }) => type === TYPE && weight === extension.weight)
    .find((other) =>
      filter(other).every((list, index) => list?.some((item) => own[index]?.includes(item)) ?? true),
    );
  if (rival)
    throw new UsageError(
      `--block-view gives ${own[0]} two views, ${rival.view} and ${extension.view}. Drop one, or tell them apart with editor= or dataType=.`,
    );
}
