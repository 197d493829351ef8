import { isTextType } from '../../services/values/value-types.js';
import type { OldFiles } from '../../tooling/model/old-files.js';
import type { OldPropertyEditor } from './old-property-editor.js';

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

/** Says how the server of 14+ may change an editor's values, each with the step that avoids it. */
export function listValueNotes(
  { alias, editor, from, schema }: OldPropertyEditor,
  files: OldFiles,
): string[] {
  const view = files.locate(editor.view);
  if (!view) return [];
  const valueType = (editor.valueType ?? 'STRING').toUpperCase();
  const code = codeOf(view, files);
  const notes: string[] = [];
  if (isTextType(valueType) && NOT_PLAINLY_TEXT.test(code)) {
    notes.push(
      `${alias} may keep JSON under the value type ${valueType}. Umbraco 14 to 17.5 destroy a list there at any save. The bridge prevents that in the backoffice; to be safe from other clients of the Management API too, change the value type to JSON before the upgrade.`,
    );
  }
  if (valueType === 'JSON' && (NOT_AN_OBJECT.test(code) || !AN_OBJECT.test(code))) {
    notes.push(
      `If ${alias} stores a list of lists, Umbraco 14+ drop the empty ones, and a bare number or boolean comes back as text. A value inside an object is safe.`,
    );
  }
  if (from === 'csharp' && !schema) {
    notes.push(
      `After the upgrade, the data types of ${alias} need its [DataEditor] on 14+, and saving one would replace that editor with a plain one. Port the class, and add --property-editor ${view},alias=${alias},schema=${alias}`,
    );
  }
  return notes;
}

/** The text of a view, and of each script that names one of its controllers. */
function codeOf(view: string, { paths, textOf }: OldFiles): string {
  const markup = textOf(view);
  const controllers = Array.from(
    markup.matchAll(/ng-controller\s*=\s*["']\s*([^\s"']+)/g),
    ([, name]) => name!,
  );
  const scripts = paths.filter((path) => /\.js$/i.test(path)).map(textOf);
  const ownScripts = scripts.filter((script) => controllers.some((name) => script.includes(name)));
  return [markup, ...ownScripts].join('\n');
}
