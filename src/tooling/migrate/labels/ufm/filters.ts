// The filters of AngularJS and of Umbraco 13, as expressions that give the same text.
import { atom, binary, call, choice, type Code, constant, forItem, member, method } from './code.js';
import { RICH_TEXT } from './editors.js';
import type { LabelScope } from './label-scope.js';
import { readMember } from './members.js';
import { refuse } from './no-equivalent.js';
import type { Constant } from './syntax.js';
import { asText, isListOfTexts, refuseUse } from './uses.js';
import { EMPTY, filled, TEXT, type Value } from './value.js';

/** One use of a filter. */
interface Use {
  readonly input: Value;
  readonly settings: readonly Constant[];
  readonly scope: LabelScope;
  /** The input, which has to be text. */
  text(): Value;
  /** Gives up on the input. */
  refuseInput(): never;
}

/** What 13's `truncate` was asked for. */
export interface Truncation {
  readonly length: number;
  readonly tail: string;
  readonly keepsWords: boolean;
}

function count(setting: Constant): number {
  return /^\d{1,4}$/.test(String(setting)) ? Number(setting) : refuse(`A filter has ${setting} for a count.`);
}

/** Reads `truncate:wordwise:length:tail`, or the older `truncate:length:hasTail`. */
export function readTruncation([first, second, tail]: readonly Constant[]): Truncation {
  const isOlder = typeof first !== 'boolean';
  return {
    length: count((isOlder ? first : second) ?? 0),
    tail: isOlder && second !== true ? '' : String(tail === '' ? '' : tail || '…'),
    keepsWords: first === true,
  };
}

/** UFM's own `truncate` cuts inside a word and trims, and on 14 and 15 it always adds the tail. */
function truncate(use: Use): Value {
  const text = { ...use.text(), gap: EMPTY };
  const { length, tail, keepsWords } = readTruncation(use.settings);
  if (length === 0) return text;
  const most = constant(length);
  const afterSpace = binary(method(text.code, 'lastIndexOf', constant(' '), most), '+', constant(1));
  const cut = method(text.code, 'slice', constant(0), keepsWords ? binary(afterSpace, '||', most) : most);
  if (!tail && !keepsWords) return { ...text, code: cut };
  const isLong = binary(member(text.code, 'length'), '>', most);
  return { ...text, code: choice(isLong, tail ? binary(cut, '+', constant(tail)) : cut, text.code) };
}

function limitTo({ input, settings: [limit, begin = 0], text }: Use): Value {
  const value = input.shape.kind === 'list' ? input : text();
  const isFromEnd = Number(limit) < 0 && begin === 0;
  const range = isFromEnd ? [-count(-Number(limit))] : [count(begin), count(begin) + count(limit)];
  return { ...value, code: method(value.code, 'slice', ...range.map(constant)) };
}

/** 13 puts a space for each word that a short text lacks, which shows before whatever follows. */
function limitWords({ settings: [limit], text }: Use): Value {
  const value = text();
  if (limit === undefined) return value;
  const space = constant(' ');
  const words = constant(count(limit));
  const padded = binary(filled(value, ''), '+', method(space, 'repeat', words));
  const code = method(method(padded, 'split', space, words), 'join', space);
  const canBeMissing = value.gap && value.gap.was === undefined;
  const isMissing = binary(value.code, '==', constant(null));
  return canBeMissing
    ? { ...value, code: choice(isMissing, constant(undefined), code) }
    : { shape: TEXT, code, path: value.path };
}

function joinArray({ input, settings: [separator, name], text }: Use): Value {
  if (input.shape.kind !== 'list') return { ...text(), gap: EMPTY };
  const first = readMember(input, 0);
  const part = (item: Code): Code => {
    const value = readMember({ ...first, code: item }, String(name));
    return value.shape === TEXT ? value.code : refuseUse(value, 'joins');
  };
  if (name === undefined && !isListOfTexts(input)) refuseUse(first, 'joins');
  const parts = name === undefined ? input.code : method(input.code, 'map', forItem(part));
  const code = method(parts, 'join', constant(String(separator || '')));
  return { shape: TEXT, code, path: input.path, gap: EMPTY };
}

function formatNumber({ input, settings: [digits], scope, refuseInput }: Use): Value {
  if (input.shape.kind !== 'number') refuseInput();
  scope.differences.add("Numbers have English separators, where 13 used those of the user's language.");
  const [least, most] = digits === undefined ? [0, 3] : [count(digits), count(digits)];
  if (most > 20) refuse('UFM shows at most 20 decimals.');
  const options = atom(`{ minimumFractionDigits: ${least}, maximumFractionDigits: ${most} }`);
  // AngularJS shows an empty text as 0.
  const number = input.gap?.was === '' ? binary(input.code, '??', constant(0)) : filled(input);
  return { ...input, shape: TEXT, code: method(number, 'toLocaleString', constant('en-US'), options) };
}

/** AngularJS formats only ISO dates, and the server of 13 sends a space where those have a T. */
function formatDate({ input, scope, refuseInput }: Use): Value {
  if (input.shape.kind !== 'date') refuseInput();
  scope.differences.add(
    `${input.path} is not formatted. 13 formatted it only between picking a date without a time and saving.`,
  );
  return input;
}

function stripHtml({ input, text }: Use): Value {
  // The filter says what an unknown editor holds, and both generations take the markup alone or in an object.
  const { code } = input.shape === RICH_TEXT || input.shape.kind === 'unknown' ? input : text();
  return { shape: TEXT, code: call(atom('stripHtml'), code), path: input.path };
}

const mapText =
  (change: (code: Code) => Code) =>
  ({ text }: Use): Value => {
    const value = text();
    return { ...value, code: change(value.code) };
  };

const onlyAlone = (): never =>
  refuse(
    "UFM shows the name of a picked item only for one of the block's own properties, and not inside an expression.",
  );

const FILTERS = new Map<string, (use: Use) => Value>([
  ['date', formatDate],
  ['limitTo', limitTo],
  ['lowercase', mapText((code) => method(code, 'toLowerCase'))],
  ['mediaItemResolver', onlyAlone],
  ['ncNodeName', onlyAlone],
  ['ncRichText', stripHtml],
  ['number', formatNumber],
  ['truncate', truncate],
  ['umbCmsJoinArray', joinArray],
  ['umbCmsTitleCase', mapText((code) => call(atom('titleCase'), code))],
  ['umbWordLimit', limitWords],
  ['uppercase', mapText((code) => method(code, 'toUpperCase'))],
]);

/** `input | name:settings`. */
export function applyFilter(
  name: string,
  input: Value,
  settings: readonly Constant[],
  scope: LabelScope,
): Value {
  const filter =
    FILTERS.get(name) ?? refuse(`UFM has no filter like ${name}. A "ufmFilter" extension can add one.`);
  const use = `applies ${name} to`;
  return filter({
    input,
    settings,
    scope,
    text: () => asText(input, scope, use),
    refuseInput: () => refuseUse(input, use),
  });
}
