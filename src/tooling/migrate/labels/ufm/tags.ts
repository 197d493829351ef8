// UFM's components, such as {=title}. They run on more versions than expressions do, and only they can look up a
// name, but they take one property of the block and a few filters.
import { LINK, MEDIA, RICH_TEXT } from './editors.js';
import { readTruncation } from './filters.js';
import type { LabelScope } from './label-scope.js';
import { type Filter, type Identifier, isFilter, keyOf, type Node, settingsOf } from './syntax.js';
import { asText, isListOfTexts, refuseUse, shown } from './uses.js';
import type { NameTag, Shape } from './value.js';

/** The versions of Umbraco at which UFM gained something that labels need. */
export type UfmVersion = 14 | 15 | 16 | 18;

/** A component of UFM. */
export interface Tag {
  readonly name: 'umbValue' | NameTag;
  readonly property: Identifier;
  readonly filters: readonly string[];
  readonly since: UfmVersion;
}

/** 18 also takes these spellings, which are the only ones on 14 and 15. */
const SAME_FILTERS = new Map([
  ['lowercase', 'lowercase'],
  ['ncRichText', 'strip-html'],
  ['umbCmsTitleCase', 'title-case'],
  ['uppercase', 'uppercase'],
]);

const isProperty = (node: Node): node is Identifier =>
  node.type === 'Identifier' && !node.name.startsWith('$');

/** The property in `property[0].member`. */
function ownerOfFirst(node: Node, member: string): Identifier | undefined {
  if (node.type !== 'MemberExpression' || keyOf(node) !== member) return undefined;
  const item = node.object;
  return item.type === 'MemberExpression' && keyOf(item) === 0 && isProperty(item.object)
    ? item.object
    : undefined;
}

function nameTag(property: Identifier, scope: LabelScope, item?: Shape): Tag {
  const value = scope.lookUp(property.name);
  const { shape, path } = value;
  // In the files of an upgraded site, an old media picker has become a list of media.
  const fits = shape.kind === 'list' ? shape.item === (item ?? MEDIA) : !item && shape.kind === 'picker';
  if (!fits && shape.kind !== 'unknown' && shape.kind !== 'absent') refuseUse(value, 'looks up the name of');
  if (shape.kind === 'unknown')
    scope.remarks.add(`The editor of ${path} is not known. UFM finds the names for Umbraco's own pickers.`);
  if (shape.kind !== 'absent' && !('isSingle' in shape && shape.isSingle))
    scope.differences.add(`If ${path} holds several items, all are named. 13 named the first.`);
  const name = shape.kind === 'picker' ? shape.tag : 'umbContentName';
  return { name, property, filters: [], since: name === 'umbMemberName' ? 18 : 15 };
}

/** The tag for an expression that gives the name of a picked item, with any filters after it. */
export function nameTagOf(node: Node, scope: LabelScope): Tag | undefined {
  if (node.type === 'MemberExpression') {
    if (keyOf(node) !== 'name' || !isFilter(node.object, 'mediaItemResolver')) return undefined;
    const media = ownerOfFirst(node.object.arguments[0], 'mediaKey');
    return media && nameTag(media, scope, MEDIA);
  }
  if (node.type !== 'FilterExpression') return undefined;
  const [input] = node.arguments;
  if (node.callee.name === 'ncNodeName') {
    const link = ownerOfFirst(input, 'udi');
    return link ? nameTag(link, scope, LINK) : isProperty(input) ? nameTag(input, scope) : undefined;
  }
  const tag = nameTagOf(input, scope);
  return tag && (withSameFilter(tag, node) ?? withTruncation(tag, node, scope));
}

function withSameFilter(tag: Tag, { callee }: Filter): Tag | undefined {
  const filter = SAME_FILTERS.get(callee.name);
  return filter ? { ...tag, filters: [...tag.filters, filter] } : undefined;
}

function withTruncation(tag: Tag, filter: Filter, scope: LabelScope): Tag | undefined {
  if (filter.callee.name !== 'truncate') return undefined;
  const { length, tail, keepsWords } = readTruncation(settingsOf(filter));
  if (length === 0 || !/^[.…]*$/.test(tail)) return undefined;
  scope.differences.add(
    keepsWords
      ? 'A long name is cut inside a word. 13 cut it after one.'
      : 'A cut name loses a space at its end.',
  );
  const settings = tail === '…' ? [length] : [length, tail || 'false'];
  const filters = [...tag.filters, ['truncate', ...settings].join(':')];
  // Before 16, the tail is added to a short name too.
  return { ...tag, filters, since: tag.since === 18 ? 18 : 16 };
}

/** The tag for an expression that shows a property, with filters that UFM has too. */
export function valueTagOf(node: Node, scope: LabelScope): Tag | undefined {
  const filters: Filter[] = [];
  let property = node;
  for (; property.type === 'FilterExpression'; property = property.arguments[0]) filters.unshift(property);
  if (!isProperty(property)) return undefined;
  const value = scope.lookUp(property.name);
  if (value.code.text !== property.name || value.shape.kind === 'toggle') return undefined;

  const [first] = filters;
  // A tag joins a list with commas by itself.
  const joins = first && isListOfTexts(value) && isFilter(first, 'umbCmsJoinArray');
  if (joins && settingsOf(first).join('|') === ', ' && filters.length === 1) filters.pop();
  else if (filters.some(({ callee }) => !SAME_FILTERS.has(callee.name))) return undefined;
  else if (!first) shown(value, scope);
  else if (
    first.callee.name !== 'ncRichText' ||
    (value.shape !== RICH_TEXT && value.shape.kind !== 'unknown')
  )
    asText(value, scope, `applies ${first.callee.name} to`);
  return {
    name: 'umbValue',
    property,
    filters: filters.map(({ callee }) => SAME_FILTERS.get(callee.name)!),
    since: 14,
  };
}

/** A tag as UFM spells it. */
export const writeTag = ({ name, property, filters }: Tag): string =>
  `{${name === 'umbValue' ? '=' : `${name}: `}${[property.name, ...filters].join('|')}}`;
