import type { Evaluator } from './evaluator.js';
import {
  ancestors,
  type CSharpClass,
  type CSharpSource,
  descendants,
  field,
  hasModifier,
  type Node,
} from './source.js';

const BODIES = ['method_declaration', 'constructor_declaration', 'property_declaration'];

/** The name that a declaration declares. */
export const nameOf = (declaration: Node): string => field(declaration, 'name')?.text ?? '';

/** Whether a node is in one of its parent's fields, as a name is in `a.Name`. */
export const isField = (node: Node, name: string): boolean => field(node.parent, name)?.id === node.id;

/** Every place in some code where a name stands. */
export const findMentions = (name: string, scopes: readonly Node[]): Node[] =>
  scopes
    .filter(({ text }) => text.includes(name))
    .flatMap((scope) => descendants(scope, 'identifier'))
    .filter(({ text }) => text === name);

/** The variables and parameters that a name may mean, in the member where it stands. */
export function findLocals(name: Node): Node[] {
  const [body] = name.type === 'identifier' ? ancestors(name, ...BODIES) : [];
  return (body ? findMentions(name.text, [body]) : [])
    .filter((other) => other.parent!.id !== body!.id)
    .filter((other) => isField(other, other.parent!.type === 'foreach_statement' ? 'left' : 'name'))
    .map((other) => other.parent!)
    .filter(({ type }) => /declarat|parameter|pattern|foreach/.test(type));
}

/**
 * Every declaration that may serve as a member of a class. There are several with `#if`, with `new`, with an
 * explicit interface member, or where two base classes have one name.
 */
export function findMembers(source: CSharpSource, type: CSharpClass, name: string): Node[] {
  const parts = source
    .lineage(type)
    .flatMap((part) => (part.fullName === type.fullName ? [part] : source.find(part.name, part.node)));
  const found = [...new Set(parts)]
    .flatMap(({ members }) => members.get(name) ?? [])
    .filter((member) => !hasModifier(member, 'abstract'));
  const override = found.find(
    (member) => hasModifier(member, 'override') && member.parent!.type === 'declaration_list',
  );
  const isReplaced = (member: Node): boolean =>
    (hasModifier(member, 'virtual') || hasModifier(member, 'override')) &&
    source.around(member)[0]!.name !== source.around(override!)[0]!.name;
  return override ? found.filter((member) => !isReplaced(member)) : found;
}

/** Every declaration that a name such as `Rules` or `_helper.Rules` may lead to, overrides too. */
export function findTargets(values: Evaluator, name: Node): Node[] {
  const { source, self } = values;
  const [member] = values.resolve(name);
  if (!member) return [];
  const owner = source.around(member)[0]!;
  const isOwn = /^(this)?$/.test(field(name, 'expression')?.text ?? '');
  if (self && isOwn && source.lineage(self).includes(owner)) return findMembers(source, self, nameOf(member));
  const isOverridable = ['virtual', 'abstract', 'override'].some((word) => hasModifier(member, word));
  const types = isOverridable
    ? source.classes.filter((type) => source.lineage(type).includes(owner))
    : source.find(field(name, 'expression')?.text ?? '', name);
  return [owner, ...types].flatMap((type) => findMembers(source, type, nameOf(member)));
}

/** The node that has a member's modifiers, which a field shares with others. */
export const withModifiers = (member: Node): Node =>
  member.type === 'variable_declarator' ? member.parent!.parent! : member;
