import { field, type Node } from '../../read/csharp/source.js';
import { isField } from '../../read/csharp/usage.js';
import { type BuiltFile, type Import, pathOf } from './built-file.js';
import type { ExpressionTypes } from './expression-types.js';
import type { Change, RemovalTable } from './table.js';
import type { BrokenUse } from './use.js';

/** The parents of a name that can only be a type's. */
const TYPE_PLACES =
  /^(base_list|type_argument_list|type_parameter_constraint|primary_constructor_base_type|explicit_interface_specifier|using_directive|qualified_name)$/;

/** Namespaces that the table does not have, with the version that dropped them. */
const OTHER_NAMESPACES: readonly (readonly [RegExp, number])[] = [
  [/^Umbraco\.(Core|Web)(?=\.|$)/, 9],
  [/^(Smidge|NUglify)(?=\.|$)/, 14],
  [/^CSharpTest\.Net(?=\.|$)/, 15],
];

/** The `using` lines of a file whose namespace is gone. */
export function findStaleImports(file: BuiltFile, table: RemovalTable): BrokenUse[] {
  return file.imports.flatMap((line): BrokenUse[] => {
    const change = !file.project.ownNamespaces.has(line.path) && findNamespace(line, table);
    return change ? [{ change, node: line.node }] : [];
  });
}

function findNamespace({ path }: Import, table: RemovalTable): Change | undefined {
  const [pattern, removedIn] = OTHER_NAMESPACES.find(([other]) => other.test(path)) ?? [];
  if (!pattern || !removedIn) return table.namespaces.get(path);
  return { kind: 'namespace', owner: pattern.exec(path)![0], name: '', removedIn, successors: [] };
}

/** The places in a file that name a type that is gone. */
export function findTypeUses(file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  const { typeNames, kept, types: removed } = types.table;
  const aliases = [...file.imports, ...file.project.globalImports].flatMap(({ alias }) => alias ?? []);
  return file.find('identifier').flatMap((node): BrokenUse[] => {
    const { text } = node;
    if (!typeNames.has(text) && !typeNames.has(`${text}Attribute`) && !aliases.includes(text)) return [];
    const whole = wholeName(node);
    const isAttribute = whole.parent?.type === 'attribute';
    if (!isAttribute && !mayBeType(whole, types)) return [];
    const path = pathOf(whole);
    const fullName =
      (isAttribute && types.fullName(`${path}Attribute`, node)) || types.fullName(path, node) || '';
    const isPlain = node.parent?.type !== 'generic_name';
    const change =
      removed.get(fullName) ?? kept.get(fullName)?.changes.find(({ kind }) => isPlain && kind === 'generic');
    if (!change || file.project.ownTypes.has(fullName)) return [];
    // Code for several versions imports both the old namespace and the new.
    const meanings = file.expand(path, node);
    const isMoved = change.successors.some((home) => meanings.includes(`${home.slice(1)}.${change.name}`));
    return isMoved ? [] : [{ change, node }];
  });
}

/** A name with its type arguments and all that qualifies it. */
function wholeName(identifier: Node): Node {
  const name = identifier.parent?.type === 'generic_name' ? identifier.parent : identifier;
  const isQualified = /^(qualified_name|member_access_expression)$/.test(name.parent?.type ?? '');
  return isQualified && isField(name, 'name') ? name.parent! : name;
}

function mayBeType(name: Node, types: ExpressionTypes): boolean {
  const place = name.parent?.type ?? '';
  if (place === 'using_directive') return !isField(name, 'name');
  if (isField(name, 'type') || isField(name, 'returns') || TYPE_PLACES.test(place)) return true;
  if (/^(as|is)_expression$/.test(place)) return isField(name, 'right');
  const isNamed = place === 'argument' && field(name.parent!.parent!.parent, 'function')?.text === 'nameof';
  const isOwner = place === 'member_access_expression' && isField(name, 'expression');
  if (!isNamed && !isOwner && place !== 'constant_pattern') return false;
  let start = name;
  while (start.type === 'member_access_expression') start = field(start, 'expression')!;
  const declaration = types.declarationOf(start);
  // In `EditorType EditorType`, the name still stands for the type.
  return !declaration || (start.id === name.id && field(declaration, 'type')?.text === name.text && isOwner);
}
