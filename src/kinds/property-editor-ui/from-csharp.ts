import type { Declarations } from '../../tooling/model/declarations.js';
import { COMPUTED_VIEW, type CSharpCandidate } from '../../tooling/model/old-form.js';
import { argumentsOf, asText, type Evaluator, type Value } from '../../tooling/read/csharp/evaluator.js';
import {
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  type Node,
  shortName,
  typeArguments,
} from '../../tooling/read/csharp/source.js';
import { toPlain } from '../../tooling/read/csharp/to-plain.js';
import type { ManifestPrevalue } from '../../tooling/read/package-manifest.js';
import type { OldPropertyEditor } from './old-property-editor.js';

/** Reads a class that has `[DataEditor]` or implements `IDataEditor`. */
export function readDataEditorClass(
  { type, bases, values, origin }: CSharpCandidate,
  declared: Declarations,
): OldPropertyEditor[] {
  const { source } = values;
  const { place } = origin;
  const attribute = values.attribute(type.node, 'DataEditor');
  if (!attribute && !bases.includes('IDataEditor')) return [];
  const listed = [...(attribute?.listed ?? [])];
  // An `EditorType` may come second.
  const hasKind = listed.length === 4 || asText(listed[1])?.startsWith('EditorType.');
  const kind = hasKind ? listed.splice(1, 1)[0] : attribute?.named.get('type');
  const parts = [type, ...classesUsedBy(source, type, /ValueEditor$/)];
  const read = (key: string, index = -1): Value =>
    attribute?.named.get(key.toLowerCase()) ??
    listed[index] ??
    values.member(type, key) ??
    assigned(parts, key, values);

  const alias = asText(read('Alias', 0));
  // An editor that picks its view by its settings has no single one to declare.
  const isViewChosen = assignments(parts, 'View').some((node) => values.evaluate(node) === undefined);
  const view = isViewChosen && !attribute ? undefined : asText(read('View', 2));
  if (kind === 'EditorType.MacroParameter') {
    declared.note(
      `The macro parameter editor ${alias ?? type.name} stays on 8-13 only: Umbraco 14+ have none.`,
      place,
    );
    return [];
  }
  if (!alias) {
    declared.note(
      `The property editor ${type.name} is left out: its alias is not a constant. Declare it with --property-editor.`,
      place,
    );
    return [];
  }
  const hasUnknownType = attribute?.named.has('valuetype') && read('ValueType') === undefined;
  if (hasUnknownType)
    declared.note(
      `The value type of ${alias} is not a constant, so STRING is assumed. Give it with --property-editor.`,
      place,
    );

  const editors = classesUsedBy(source, type, /Config\w*Editor$/).flatMap((editor) => source.lineage(editor));
  const unknown = (path: string): void =>
    declared.note(
      `The setting or default ${path} is left out: it is not a constant, or 14+ have no place for it.`,
      place,
    );
  const { fields, defaults } = readSettings([type, ...editors], values, (key) =>
    unknown(`${key} of ${alias}`),
  );
  const computing = [...parts, ...editors].flatMap(({ members }) =>
    ['ToValueEditor', 'ToEditor', 'FromEditor'].filter((name) => members.has(name)),
  );
  if (computing.length > 0) {
    const message = 'The view may rely on how C# converts its value or settings';
    declared.doubtView('propertyEditorUi', alias, { message, ...place });
    declared.note(
      `The view of ${alias} gets its value and settings as they are stored, without the C# in ${[...new Set(computing)].join(' and ')}.`,
      place,
    );
  }

  return [
    {
      ...origin,
      alias,
      name: asText(read('Name', 1)) ?? alias,
      icon: asText(read('Icon')),
      group: asText(read('Group')),
      editor: {
        view: view ?? COMPUTED_VIEW,
        valueType: asText(read('ValueType')),
        hideLabel: read('HideLabel') === true,
        supportsReadOnly: read('SupportsReadOnly') === true,
      },
      prevalues: { fields },
      defaultConfig: toPlain(defaults, alias, unknown) as Record<string, unknown>,
    },
  ];
}

function readSettings(
  editors: readonly CSharpClass[],
  values: Evaluator,
  onUnknown: (key: string) => void,
): { fields: ManifestPrevalue[]; defaults: Map<string, Value> } {
  const { source } = values;
  const fields: ManifestPrevalue[] = [];
  const defaults = new Map<string, Value>();
  const addField = (written: Node, ...found: Value[]): void => {
    const [key, label, view, description] = found.map(asText);
    if (key && view) fields.push({ key, label, view, description });
    else onUnknown(key ?? (shortName(field(written, 'type')) || written.text.slice(0, 40)));
  };

  for (const editor of editors) {
    const [model] = typeArguments(editor.bases[0]).flatMap((name) => source.find(name.text, name));
    for (const property of model
      ? source.lineage(model).flatMap(({ members }) => [...members.values()].flat())
      : []) {
      const attribute = values.attribute(property, 'ConfigurationField');
      if (!attribute) continue;
      const { listed, named } = attribute;
      const [key = named.get('key'), label = named.get('name'), view = named.get('view')] = listed;
      addField(property, key, label, view, named.get('description'));
      if (typeof key !== 'string') continue;
      if (field(property, 'value')) defaults.set(key, values.evaluate(property));
      else if (field(property, 'type')?.text === 'bool') defaults.set(key, false);
    }

    const declared = values.member(editor, 'DefaultConfiguration');
    if (declared instanceof Map) declared.forEach((value, key) => defaults.set(key, value));
    for (const call of descendants(editor.node, 'invocation_expression')) {
      const callee = field(call, 'function')!.text.replace(/^this\./, '');
      const given = argumentsOf(call);
      const [first, ...rest] = /^(Fields|DefaultConfiguration)\.Add(Range)?$/.test(callee)
        ? given.map((node) => values.evaluate(node))
        : [];
      if (callee === 'DefaultConfiguration.Add' && typeof first === 'string') defaults.set(first, rest[0]);
      if (!/^Fields\.Add(Range)?$/.test(callee) || !given[0]) continue;
      // A subclass of `ConfigurationField` sets its own key and view.
      const subclass = source.find(field(given[0], 'type')?.text ?? '', call).slice(0, 1);
      for (const item of Array.isArray(first) ? first : [first]) {
        const read = (key: string): Value =>
          (item instanceof Map ? item.get(key) : undefined) ?? assigned(subclass, key, values);
        if (item instanceof Map && item.has('Config')) onUnknown(`${String(read('Key'))}.Config`);
        addField(given[0], read('Key'), read('Name'), read('View'), read('Description'));
      }
    }
  }
  return { fields, defaults };
}

/** The classes in the source that a class creates, by the end of their own or their base's name. */
function classesUsedBy(source: CSharpSource, type: CSharpClass, ending: RegExp): CSharpClass[] {
  const names = source
    .lineage(type)
    .flatMap(({ node }) => [
      ...descendants(node, 'object_creation_expression').map((creation) => field(creation, 'type')!),
      ...descendants(node, 'generic_name').flatMap(typeArguments),
    ]);
  const classes = names.flatMap((name) => source.find(name.text, name).slice(0, 1));
  return [...new Set(classes)].filter(
    ({ name, bases }) => ending.test(name) || ending.test(shortName(bases[0])),
  );
}

function assignments(classes: readonly CSharpClass[], property: string): Node[] {
  return classes
    .flatMap(({ node }) => descendants(node, 'assignment_expression'))
    .filter((node) => shortName(field(node, 'left')) === property && field(node, 'operator')?.text === '=');
}

/** The first constant that some classes assign to a property. */
function assigned(classes: readonly CSharpClass[], property: string, values: Evaluator): Value {
  return assignments(classes, property)
    .map((node) => values.evaluate(node))
    .find((value) => value !== undefined);
}
