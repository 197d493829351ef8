import {
  childrenOf,
  type CSharpClass,
  descendants,
  field,
  hasModifier,
  type Node,
  shortName,
} from '../../read/csharp/source.js';
import type { BuiltFile } from './built-file.js';
import type { ExpressionTypes, KnownType } from './expression-types.js';
import { matchCall } from './member-uses.js';
import type { Change } from './table.js';
import type { BrokenUse } from './use.js';

/** The calls in a file of a constructor that is gone: by `new`, as an attribute, or from a derived class. */
export function findConstructorUses(file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  const check = (type: KnownType | undefined, call: Node, node = call): BrokenUse[] => {
    const changes = ownChanges(type, types).filter(({ name }) => name === 'new');
    const isMade = call.type.endsWith('creation_expression');
    // `new T()` makes some class that derives from the constraint.
    if (call.type === 'object_creation_expression' && /^T([A-Z]|$)/.test(shortName(field(call, 'type'))))
      return [];
    const change =
      (isMade && ownChanges(type, types).find(({ kind }) => kind === 'abstract')) ||
      matchCall(changes, call, types);
    return change ? [{ change, node }] : [];
  };
  const fromDerived = ({ node, bases: [base] }: CSharpClass): BrokenUse[] => {
    if (!base) return [];
    const isPrimary = base.type === 'primary_constructor_base_type';
    const type = types.written(isPrimary ? field(base, 'type') : base);
    if (isPrimary) return check(type, base);
    // Some versions of the grammar put a primary constructor's arguments beside the base class.
    if (base.nextNamedSibling?.type === 'argument_list') return check(type, base.parent!);
    return descendants(node, 'constructor_initializer')
      .filter((call) => file.isBuilt(call) && /^:\s*base\b/.test(call.text))
      .filter((call) => file.classesAround(call)[0]?.node.id === node.id)
      .flatMap((call) => check(type, call));
  };
  return [
    ...file
      .find('object_creation_expression', 'implicit_object_creation_expression')
      .flatMap((call) => check(types.of(call), call)),
    ...file.find('attribute').flatMap((call) => check(types.written(field(call, 'name'), 'Attribute'), call)),
    ...file.classes.flatMap(fromDerived),
  ];
}

/** What a file's classes override that is gone, and what they lack that Umbraco now asks for. */
export function findClassUses(file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  return file.classes.flatMap((type) => [
    ...findOverrides(type, file, types),
    ...findLacks(type, file, types),
  ]);
}

/** Constructors and demands are not inherited. */
const ownChanges = (type: KnownType | undefined, { table }: ExpressionTypes): Change[] =>
  (!type?.own && table.kept.get(type?.listed[0] ?? '')?.changes) || [];

function findOverrides(type: CSharpClass, file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  const changes = types
    .ofClass(type)
    .listed.flatMap((base) => types.table.lineage(base))
    .flatMap((base) => base.changes.filter(({ kind }) => kind === 'override'));
  // Whatever takes the place of a base class that is gone has other members to override.
  const [lostBase] = types
    .ofClass(type)
    .listed.flatMap((base) => types.table.types.get(base) ?? [])
    .filter(({ name }) => !/^I[A-Z]/.test(name));
  return [...type.members.values()]
    .flat()
    .filter((member) => hasModifier(member, 'override') && file.isBuilt(member))
    .flatMap((member) => {
      const change = changes.find((other) => isDeclaredAs(member, other)) ?? lostBase;
      return change ? { change, node: field(member, 'name')! } : [];
    });
}

function findLacks(type: CSharpClass, file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  const lineage = file.source.lineage(type);
  const isClassName = (base: Node): boolean =>
    !/^I[A-Z]/.test(shortName(base)) && base.type !== 'argument_list';
  const foreignBase = lineage
    .flatMap(({ bases }) => bases.slice(0, 1))
    .find((base) => isClassName(base) && !types.written(base)?.own);
  const has = (change: Change): boolean =>
    lineage.some(({ members }) => members.get(change.name)?.some((member) => isDeclaredAs(member, change)));
  return type.bases
    .filter((base) => file.isBuilt(base))
    .flatMap((base) => {
      // A base class from elsewhere may have what an interface asks for.
      const mayHaveAll = hasModifier(type.node, 'abstract') || (foreignBase && foreignBase.id !== base.id);
      return ownChanges(types.written(field(base, 'type') ?? base), types)
        .filter(
          (change) => change.kind === 'sealed' || (change.kind === 'needs' && !mayHaveAll && !has(change)),
        )
        .map((change) => ({ change, node: base }));
    });
}

function isDeclaredAs(member: Node, { name, parameters }: Change): boolean {
  if (field(member, 'name')?.text !== name) return false;
  const declared = childrenOf(field(member, 'parameters')).map((parameter) =>
    shortName(field(parameter, 'type')),
  );
  if (!parameters) return member.type !== 'method_declaration';
  return (
    declared.length === parameters.length &&
    // A type parameter is filled in by the derived class, and `IDictionary` is what replaced such settings.
    parameters.every((type, index) =>
      type === 'T' ? declared[index] !== 'IDictionary' : type === declared[index],
    )
  );
}
