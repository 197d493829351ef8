import type { Declarations } from '../../model/declarations.js';
import { argumentsOf, asText, Evaluator } from '../../read/csharp/evaluator.js';
import {
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  type Node,
  shortName,
} from '../../read/csharp/source.js';

/** The syntax that gives the URL of a script or a stylesheet. */
interface FoundAsset {
  readonly url: Node | undefined;
  readonly isCss: boolean;
}

/**
 * Adds the scripts and styles that C# loads without a manifest. A plugin that lists none gets all its files, but a
 * site gets only what Umbraco would load.
 */
export function addCSharpAssets(declared: Declarations, source: CSharpSource): void {
  for (const type of source.classes) {
    for (const asset of [...findAppended(type, source), ...findInAttributes(type)]) {
      const url = asText(new Evaluator(source, type).evaluate(asset.url));
      const place = source.placeOf(asset.url ?? type.node);
      if (url) (asset.isCss ? declared.styles : declared.scripts).push({ url, from: 'csharp', place });
      else
        declared.note(
          `A file of ${type.name} is left out: C# computes it. Add it with --script or --style.`,
          place,
        );
    }
  }
}

/** A class for `BackOfficeAssets().Append<T>()`, which hands its URL to its base class. */
function findAppended(type: CSharpClass, source: CSharpSource): FoundAsset[] {
  const base = shortName(type.bases[0]);
  if (base !== 'JavaScriptFile' && base !== 'CssFile') return [];
  const use = new RegExp(`(<|typeof\\()[\\w.]*\\b${type.name}\\b`);
  if (!source.roots.some(({ text }) => use.test(text))) return [];
  const calls = descendants(
    type.node,
    'constructor_initializer',
    'base_list',
    'primary_constructor_base_type',
  );
  return [{ url: calls.flatMap(argumentsOf)[0], isCss: base === 'CssFile' }];
}

/** As in `[PropertyEditorAsset(AssetType.Css, "~/App_Plugins/Shop/editor.css")]`. */
function findInAttributes(type: CSharpClass): FoundAsset[] {
  return descendants(type.node, 'attribute')
    .filter((node) => node.parent?.parent?.id === type.node.id)
    .filter((node) => /^PropertyEditorAsset(Attribute)?$/.test(shortName(field(node, 'name'))))
    .map(argumentsOf)
    .map(([kind, url]) => ({ url, isCss: shortName(kind) === 'Css' }));
}
