import { argumentsOf } from '../../read/csharp/evaluator.js';
import { field, type Node, shortName } from '../../read/csharp/source.js';
import { isField } from '../../read/csharp/usage.js';
import type { BuiltFile } from './built-file.js';
import { isCovered } from './covered.js';
import { type ExpressionTypes, type KnownType, splitAccess } from './expression-types.js';
import { type Change, lastName } from './table.js';
import type { BrokenUse } from './use.js';

/** A member's name in the code, with what it is taken from. */
interface Access {
  /** The name with its owner, as in `a.Name`. */
  readonly whole: Node;
  readonly owner: KnownType | undefined;
  /** The owner is an expression, so the member may be an extension method. */
  readonly isDotted: boolean;
}

/** The places where a lone name is read or called. */
const VALUE_PLACES = /_expression$|^(argument|arrow_expression_clause|return_statement|interpolation)$/;

/** The places in a file that use a member that is gone, or call it in a way that is. */
export function findMemberUses(file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  return file.find('identifier').flatMap((node): BrokenUse[] => {
    const access = types.table.memberNames.has(node.text) && readAccess(node, file, types);
    const change = access && findChange(node.text, access, file, types);
    return change ? [{ change, node }] : [];
  });
}

/** The calls in a file on a service that is gone. Each needs a successor, though the compiler names only the type. */
export function findCallsOnRemoved(file: BuiltFile, types: ExpressionTypes): BrokenUse[] {
  return file.find('invocation_expression').flatMap((call): BrokenUse[] => {
    const access = splitAccess(field(call, 'function'));
    const owner = types.of(access?.owner);
    const isService = owner && !owner.own && /^I\w+(Service|Accessor)$/.test(owner.name);
    const change = isService && types.table.types.get(owner.listed[0] ?? '');
    if (!change || !access) return [];
    if (!isCovered(change)) return [{ change, node: access.name }];
    // The companion has the service, but not all of its members.
    const parameters = [types.of(argumentsOf(call)[0])?.name === 'int' ? 'int' : '*'];
    const member: Change = {
      ...change,
      kind: 'member',
      owner: `${change.owner}.${change.name}`,
      name: shortName(access.name),
      parameters,
    };
    return [{ change: member, node: access.name }];
  });
}

/** The change among some that a call with these arguments runs into. */
export function matchCall(
  changes: readonly Change[],
  call: Node,
  types: ExpressionTypes,
): Change | undefined {
  const given = argumentsOf(call).filter(
    // An attribute's `Name = value` sets a property.
    ({ type }) => call.type !== 'attribute' || type !== 'assignment_expression',
  );
  const takes = ({ parameters }: Change): boolean =>
    parameters?.length === given.length &&
    parameters.every((type, index) => type === '_' || isOfType(given[index]!, type, types));
  return changes.find(takes) ?? changes.find(({ parameters }) => parameters?.[0] === '*');
}

function isOfType(argument: Node, wanted: string, types: ExpressionTypes): boolean {
  const name = types.of(argument)?.name;
  // A Udi has several classes and many sources, but is nearly always called one.
  if (wanted === 'Udi')
    return /udi$/i.test(
      name ?? argument.text.replace(/(\(.*|!)$/s, '').replace(/^Udi(Parser)?\.\w+$/, 'Udi'),
    );
  return name === wanted || `I${name}` === wanted;
}

function readAccess(identifier: Node, file: BuiltFile, types: ExpressionTypes): Access | undefined {
  const name = identifier.parent?.type === 'generic_name' ? identifier.parent : identifier;
  const parent = name.parent!;
  const whole = parent.type === 'member_binding_expression' ? parent.parent! : parent;
  const access = splitAccess(whole);
  if (access?.name.id === name.id) return { whole, owner: types.of(access.owner), isDotted: true };
  const lone = (owner: KnownType | undefined): Access => ({ whole: name, owner, isDotted: false });

  if (parent.type === 'assignment_expression' && isField(name, 'left')) {
    const holder = parent.parent!;
    if (holder.type === 'initializer_expression') return lone(types.of(holder.parent ?? undefined));
    if (holder.type === 'attribute_argument')
      return lone(types.written(field(holder.parent!.parent, 'name'), 'Attribute'));
  }
  const isValue = parent.type === 'variable_declarator' || VALUE_PLACES.test(parent.type);
  if (!isValue || isField(name, 'name') || isField(name, 'type') || types.declarationOf(identifier))
    return undefined;
  // `Type.GetType()` and `new { Name = 1 }` use no inherited member.
  if (parent.type === 'anonymous_object_creation_expression') return undefined;
  if (isField(name, 'expression') && (name.text === 'Type' || types.fullName(name.text, name)))
    return undefined;
  const opened = file.imports.filter(({ isStatic }) => isStatic).map(({ path }) => path);
  const self = types.around(name);
  return lone({ name: '', ...self, listed: [...(self?.listed ?? []), ...opened] });
}

function findChange(
  name: string,
  access: Access,
  file: BuiltFile,
  types: ExpressionTypes,
): Change | undefined {
  const { whole, owner } = access;
  const call = isField(whole, 'function') ? whole.parent! : undefined;
  const own = types.ownMember(owner, name);
  if (own && (own.type === 'method_declaration') === !!call) return undefined;
  const isSet = whole.parent?.type === 'assignment_expression' && isField(whole, 'left');
  const listed = (owner?.listed ?? [])
    .flatMap((type) => types.table.lineage(type))
    .flatMap(({ changes }) => changes)
    .filter(({ kind }) => kind === 'member' || kind === 'name')
    .filter((change) => change.name === name || (isSet && change.name === `${name}=`));
  const changes = listed.length > 0 ? listed : findByName(name, access, file, types);
  if (call) {
    const change = matchCall(changes, call, types);
    return change && !hasOwnExtension(change, owner, file) ? change : undefined;
  }
  // A method that is passed on by its name has no arguments to go by.
  return changes.find(({ parameters, kind }) => !parameters || (kind === 'name' && parameters[0] === '*'));
}

/** Where the owner's type is not known, only a name that nothing else has will do. */
function findByName(
  name: string,
  { owner, isDotted }: Access,
  file: BuiltFile,
  types: ExpressionTypes,
): Change[] {
  if (!isDotted || file.project.ownMembers.has(name)) return [];
  // Of several types with such a member, the owner's own counts, and then one that gives no alarm.
  const rank = (change: Change): number =>
    lastName(change.owner) === owner?.name ? 2 : Number(isCovered(change));
  const changes = (types.table.byName.get(name) ?? []).toSorted((a, b) => rank(b) - rank(a));
  if (owner) return changes.filter((change) => !change.owner.startsWith('Umbraco.'));
  // A constant is always written after its class, which would have been known.
  return file.isNearUmbraco
    ? changes.filter((change) => !/\.Constants\.|Extensions$|Policies$/.test(change.owner))
    : [];
}

/** Code for several versions often brings back a method as an extension of its own. */
function hasOwnExtension(
  { name, owner }: Change,
  type: KnownType | undefined,
  { project }: BuiltFile,
): boolean {
  const extended = project.ownExtensions.get(name) ?? [];
  return extended.some((other) => !type || other === type.name || other === lastName(owner));
}
