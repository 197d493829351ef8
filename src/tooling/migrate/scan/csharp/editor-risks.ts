import { oldPropertyEditors } from '../../../../kinds/property-editor-ui/old-form.js';
import type { OldPropertyEditor } from '../../../../kinds/property-editor-ui/old-property-editor.js';
import type { Declarations } from '../../../model/declarations.js';
import { asText, Evaluator } from '../../../read/csharp/evaluator.js';
import {
  ancestors,
  descendants,
  field,
  hasModifier,
  type Node,
  shortName,
} from '../../../read/csharp/source.js';
import { nameOf } from '../../../read/csharp/usage.js';
import { sameText } from '../../../read/letter-case.js';
import type { BuiltFile, BuiltProject } from '../../removed/built-file.js';
import { listSome } from '../words.js';
import type { RiskFinding } from './risks.js';

const ALIAS_MEMBER = /^(Property|GetBy)?EditorAlias$/;
const TESTS = [
  'binary_expression',
  'invocation_expression',
  'is_pattern_expression',
  'switch_expression',
  'switch_statement',
];
const TEXTS = ['string_literal', 'identifier', 'member_access_expression', 'binary_expression'];

/** Finds the value converters, data editors and settings that the upgrade of the data types affects. */
export function findEditorRisks({ files }: BuiltProject, declared: Declarations): RiskFinding[] {
  const editors = declared.entriesOf(oldPropertyEditors);
  const classes = files.flatMap(listDataEditors);
  const inCSharp = classes.flatMap(({ alias }) => alias ?? []);
  const unhooked = editors
    .filter(({ from, alias }) => from !== 'csharp' && !inCSharp.some((other) => sameText(other, alias)))
    .map(({ alias }) => alias);
  return [
    ...files.flatMap((file) => findAliasTests(file, unhooked, inCSharp)),
    ...classes.map(({ finding }) => finding),
    ...editors.flatMap(findLoweredKeys),
  ];
}

function listDataEditors(file: BuiltFile): { alias?: string; finding: RiskFinding }[] {
  return file.classes.flatMap((type) => {
    const values = new Evaluator(file.source, type);
    const attribute = values.attribute(type.node, 'DataEditor');
    const isByHand = type.bases.map(shortName).includes('IDataEditor') && !hasModifier(type.node, 'abstract');
    if (!attribute && !isByHand) return [];
    const alias = asText(
      attribute ? (attribute.named.get('alias') ?? attribute.listed[0]) : values.member(type, 'Alias'),
    );
    const message = alias ? `${type.name} (${alias})` : type.name;
    return { alias, finding: { kind: 'data-editor', message, ...file.placeOf(field(type.node, 'name')!) } };
  });
}

/** The tests of an editor's alias that will fail. `kept` are the aliases of the editors in C#, which stay. */
function findAliasTests(
  file: BuiltFile,
  unhooked: readonly string[],
  kept: readonly string[],
): RiskFinding[] {
  if (!file.root.text.includes('EditorAlias')) return [];
  return file.find('identifier').flatMap((name): RiskFinding[] => {
    const isMember = ALIAS_MEMBER.test(name.text) && field(name.parent, 'name')?.id === name.id;
    const [method] = isMember ? ancestors(name, 'method_declaration') : [];
    const [type] = file.source.around(name);
    if (!method || !type || /\.EditorUiAlias\b/.test(method.text)) return [];
    const values = new Evaluator(file.source, type);
    // The user's own constant is often named EditorAlias too.
    if (values.resolve(name.parent!).length > 0) return [];
    const isConverter = nameOf(method) === 'IsConverter';
    const test: Node | undefined = isConverter ? field(method, 'body') : ancestors(name, ...TESTS)[0];
    const aliases = (test ? descendants(test, ...TEXTS) : [])
      // A part of a joined text is no alias.
      .filter(({ parent }) => field(parent, 'operator')?.text !== '+')
      .flatMap((node) => values.evaluate(node))
      .flatMap((value) => asText(value) ?? []);
    const found = (verb: string): RiskFinding[] => [
      {
        kind: 'unhooked-converter',
        message: `${type.name}.${nameOf(method)} ${verb}`,
        ...file.placeOf(name),
      },
    ];
    const isAmong = (some: readonly string[], alias: string): boolean =>
      some.some((other) => sameText(other, alias));
    const lost = unhooked.filter((alias) => isAmong(aliases, alias));
    if (lost.length > 0) return found(`tests for ${listSome(lost)}`);
    if (!isConverter || /\bPropertyEditors\.Aliases\./.test(method.text)) return [];
    const other = aliases.find((alias) => !alias.startsWith('Umbraco.') && !isAmong(kept, alias));
    if (other) return found(`tests for ${other}, which matters if a package.manifest declares that editor`);
    return aliases.length === 0 && unhooked.length > 0 ? found(`may test for ${listSome(unhooked)}`) : [];
  });
}

function findLoweredKeys({ alias, prevalues, place }: OldPropertyEditor): RiskFinding[] {
  const keys = prevalues.fields.map(({ key }) => key).filter((key) => /^\p{Lu}/u.test(key));
  if (!alias.includes('Umbraco.') || keys.length === 0 || !place) return [];
  return [{ kind: 'setting-keys', message: `${alias}: ${listSome(keys, keys.length)}`, ...place }];
}
