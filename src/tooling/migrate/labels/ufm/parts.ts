// Takes an expression apart into text, tags and smaller expressions, wherever that shows the same.
import { binary, choice, type Code, constant, member, unary } from './code.js';
import { conditionOf, shownOf, valueOf } from './expressions.js';
import type { LabelScope } from './label-scope.js';
import { refuse } from './no-equivalent.js';
import { type Binary, type Conditional, keyOf, type Node } from './syntax.js';
import { nameTagOf, type Tag, valueTagOf } from './tags.js';
import { isListOfTexts, tested } from './uses.js';

/** A stretch of a new label. */
export type Part = { readonly text: string } | { readonly tag: Tag } | { readonly code: Code };

const looksUpName = (node: Node): boolean =>
  /"name":"(ncNodeName|mediaItemResolver)"/.test(JSON.stringify(node));

/** The terms of a chain of `+` that joins texts. One that starts with numbers adds those first. */
function termsOf(node: Node): Node[] {
  if (node.type !== 'BinaryExpression' || node.operator !== '+') return [node];
  const terms = [...termsOf(node.left), node.right];
  const isText = (term: Node): boolean => term.type === 'Literal' && typeof term.value === 'string';
  return terms.slice(0, 2).some(isText) ? terms : [node];
}

/** Whether a term reads the same joined to a text as by itself. A list and `null` do not. */
function standsAlone(term: Node, scope: LabelScope): boolean {
  if (term.type === 'Literal') return term.value !== null;
  return looksUpName(term) || !isListOfTexts(valueOf(term, scope));
}

/** Whether something is picked, in any of the ways in which a label asks: `page`, `page.length`, `page != ''`. */
function asksFor(test: Node, { property }: Tag): boolean {
  const is = (node: Node, value: unknown): boolean => node.type === 'Literal' && node.value === value;
  const isPicker = (node: Node): boolean => node.type === 'Identifier' && node.name === property.name;
  const isCount = (node: Node): boolean =>
    node.type === 'MemberExpression' && isPicker(node.object) && keyOf(node) === 'length';
  if (test.type !== 'BinaryExpression') return isPicker(test) || isCount(test);
  const { left, operator, right } = test;
  return /^!==?$/.test(operator)
    ? isPicker(left) && is(right, '')
    : operator === '>' && isCount(left) && is(right, 0);
}

/** Parts that show only if a test holds. A tag cannot be hidden, so it has to be empty otherwise. */
function onlyIf(test: Code, parts: readonly Part[], isEmptyOtherwise: (tag: Tag) => boolean): Part[] {
  return parts.map((part) => {
    if ('tag' in part)
      return isEmptyOtherwise(part.tag)
        ? part
        : refuse('UFM cannot show the name of a picked item on a condition, other than that it is picked.');
    return { code: choice(test, 'text' in part ? constant(part.text) : part.code, constant('')) };
  });
}

/** `page ? (page | ncNodeName) : 'None'`. */
function nameIfPicked(node: Conditional, scope: LabelScope): Part[] {
  const test = conditionOf(node, scope);
  return [
    ...onlyIf(test, partsOf(node.alternate, scope, false), (tag) => asksFor(node.test, tag)),
    ...onlyIf(unary('!', test), partsOf(node.consequent, scope, false), () => false),
  ];
}

/** `(page | ncNodeName) || 'None'`. */
function nameOrElse({ left, right }: Binary, scope: LabelScope): Part[] | undefined {
  const tag = nameTagOf(left, scope);
  if (!tag) return undefined;
  const picker = scope.lookUp(tag.property.name);
  const isPicked = picker.shape.kind === 'list' ? member(picker.code, 'length') : tested(picker, scope);
  return [{ tag }, ...onlyIf(unary('!', isPicked), partsOf(right, scope, false), () => false)];
}

/** What shows the same as an expression. */
export function partsOf(node: Node, scope: LabelScope, prefersTags = true): Part[] {
  if (node.type === 'Literal') return node.value === '' ? [] : [{ text: String(node.value ?? '') }];
  if (node.type === 'Identifier' && node.name === '$contentTypeName')
    return [{ text: scope.contentTypeName() }];
  // The heading of a block's dialog has no $index on 16 and 17, and would show NaN.
  if (node.type === 'Identifier' && node.name === '$index')
    return [{ code: binary(valueOf(node, scope).code, '||', constant('')) }];

  const tag = nameTagOf(node, scope) ?? (prefersTags ? valueTagOf(node, scope) : undefined);
  if (tag) return [{ tag }];
  const terms = termsOf(node);
  if (terms.length > 1 && terms.every((term) => standsAlone(term, scope)))
    return terms.flatMap((term) => partsOf(term, scope, prefersTags));
  if (looksUpName(node)) {
    if (node.type === 'ConditionalExpression') return nameIfPicked(node, scope);
    const parts = node.type === 'LogicalExpression' && node.operator === '||' && nameOrElse(node, scope);
    if (parts) return parts;
  }
  return [{ code: shownOf(node, scope) }];
}
