import { isTextType } from '../../services/values/value-types.js';
import { InputError } from '../read/input-error.js';
import type { Declarations, PropertyEditor } from './declarations.js';
import type { LegacyText } from './legacy-text.js';
import type { PluginPaths } from './plugin-paths.js';

const TEXT_MEMBERS =
  'length|split|trim|replace|replaceAll|indexOf|includes|startsWith|endsWith|substr|substring|slice|match|to[A-Z]\\w*';

/** A use of `model.value` that text does not explain: a member, an item, a loop, or being given more than a literal. */
const NOT_PLAINLY_TEXT = new RegExp(
  `model\\.value(\\.(?!(${TEXT_MEMBERS})\\b)|\\[|\\s*=(?!=)\\s*(?!['"\`\\s]|null\\b|undefined\\b))|(\\bin\\s+|isArray\\()[\\w$.]*model\\.value`,
);

/** A use that only a list, a number or a boolean explains. */
const NOT_AN_OBJECT =
  /model\.value(\.(push|splice|forEach|map|filter|length)\b|\[\d|\s*=(?!=)\s*([[\d]|true\b|false\b))|(\bin\s+|isArray\()[\w$.]*model\.value(?![.\w])/;

/** A use that shows that the value is an object. */
const AN_OBJECT = /model\.value(\.\w|\s*=(?!=)\s*\{)/;

/** Names the editors whose values the server of 14+ may change, each with the step that avoids it. */
export function noteValueLimits(
  declared: Declarations,
  paths: PluginPaths,
  texts: ReadonlyMap<string, LegacyText | InputError>,
): void {
  const textOf = (file: string | undefined): string => {
    const read = texts.get(file ?? '');
    return !read || read instanceof InputError ? '' : read.text;
  };

  /** The editor's view, and each script that names one of that view's controllers. */
  function codeOf({ editor }: PropertyEditor): string {
    const view = textOf(paths.locate(editor.view));
    const controllers = Array.from(
      view.matchAll(/ng-controller\s*=\s*["']\s*([^\s"']+)/g),
      ([, name]) => name!,
    );
    const scripts = [...texts.keys()].filter((file) => /\.js$/i.test(file)).map(textOf);
    return [view, ...scripts.filter((script) => controllers.some((name) => script.includes(name)))].join(
      '\n',
    );
  }

  for (const editor of declared.propertyEditors.filter(({ editor }) => paths.locate(editor.view))) {
    const { alias, place } = editor;
    const valueType = (editor.editor.valueType ?? 'STRING').toUpperCase();
    const code = codeOf(editor);
    if (isTextType(valueType) && NOT_PLAINLY_TEXT.test(code)) {
      declared.note(
        `${alias} may keep JSON under the value type ${valueType}. Umbraco 14 to 17.5 destroy a list there at any save. The bridge prevents that in the backoffice; to be safe from other clients of the Management API too, change the value type to JSON before the upgrade.`,
        place,
      );
    }
    if (valueType === 'JSON' && (NOT_AN_OBJECT.test(code) || !AN_OBJECT.test(code))) {
      declared.note(
        `If ${alias} stores a list of lists, Umbraco 14+ drop the empty ones, and a bare number or boolean comes back as text. A value inside an object is safe.`,
        place,
      );
    }
    if (editor.from === 'csharp' && !editor.schema) {
      declared.note(
        `After the upgrade, the data types of ${alias} need its [DataEditor] on 14+, and saving one would replace that editor with a plain one. Port the class, and add --property-editor ${paths.locate(editor.editor.view)},alias=${alias},schema=${alias}`,
        place,
      );
    }
  }
}
