import { binary, type Code, constant, member, method, unary } from './code.js';
import { RICH_TEXT } from './editors.js';
import type { LabelScope } from './label-scope.js';
import { refuse } from './no-equivalent.js';
import type { Constant } from './syntax.js';
import { isListOfTexts, plain, refuseUse, tested, toggleIs } from './uses.js';
import { BOOLEAN, filled, isStoredNumber, NUMBER, TEXT, type Value } from './value.js';

/** One side of an operator, with its constant if it is one. */
export interface Operand extends Value {
  readonly literal?: { readonly value: Constant } | undefined;
}

/** JavaScript compares any two constants, whatever TypeScript thinks of it. */
type Comparison = (a: never, b: never) => boolean;

const COMPARISONS = new Map<string, Comparison>([
  ['==', (a, b) => a == b],
  ['!=', (a, b) => a != b],
  ['===', (a, b) => a === b],
  ['!==', (a, b) => a !== b],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
]);

const holds = (a: Constant, operator: string, b: Constant): boolean =>
  COMPARISONS.get(operator)!(a as never, b as never);

const mirrored = (operator: string): string => operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));

function noteStoredNumber(scope: LabelScope, ...values: readonly Value[]): void {
  for (const { path } of values.filter(isStoredNumber))
    scope.differences.add(`13 held ${path} as text until it was edited. It is now always a number.`);
}

function compareWithConstant(value: Value, operator: string, other: Constant, scope: LabelScope): Code {
  const { shape, gap } = value;
  const isEquality = /^[=!]=/.test(operator);
  const isLoose = isEquality && operator.length === 2;

  if (shape.kind === 'toggle') {
    const [ifOn, ifOff] = [holds('1', operator, other), holds('0', operator, other)];
    if (ifOn !== ifOff) return toggleIs(ifOn ? 'on' : 'off', value);
    scope.remarks.add(
      `13 holds ${value.path} as "1" or "0", so its comparison was always ${ifOn}, and still is.`,
    );
    return constant(ifOn);
  }
  if (isEquality && other === '' && (shape.kind === 'picker' || (shape.kind === 'list' && isLoose))) {
    const isEmpty = unary('!', shape.kind === 'list' ? member(value.code, 'length') : tested(value, scope));
    if (gap?.was === '') return operator.startsWith('=') ? isEmpty : unary('!', isEmpty);
  }
  if (isEquality && (other === null || other === undefined)) {
    if (shape === RICH_TEXT && isLoose) return binary(value.code, operator, constant(other));
    // 13 has an empty text or an empty list where these have no value.
    if (shape !== RICH_TEXT && gap?.was === '' && ['picker', 'list', 'record'].includes(shape.kind))
      return constant(operator.startsWith('!'));
  }
  if (isListOfTexts(value) && isLoose && typeof other === 'string')
    return binary(value.code, operator, constant(other));
  if (isStoredNumber(value)) {
    // 0 == '' holds, where '0' == '' did not.
    if (isEquality && other === '') return binary(filled(value), `${operator[0]}==`, constant(''));
    if (isEquality && !isLoose && typeof other === 'string')
      return compareWithConstant(value, operator.slice(0, 2), other, scope);
    if (isEquality ? !isLoose : typeof other === 'string') noteStoredNumber(scope, value);
  }
  // Whatever the editor, `==` takes a toggle's true for "1", and a number for its text. Only UDIs are gone.
  const holdsForAll = shape.kind === 'unknown' && isLoose && !!other && !/^umb:/.test(String(other));
  const own = holdsForAll ? value : plain(value, 'compares');
  const answers = [gap?.was, undefined, null].map((nothing) => holds(nothing, operator, other));
  return binary(new Set(answers).size > 1 ? filled(own) : own.code, operator, constant(other));
}

function compare(left: Operand, operator: string, right: Operand, scope: LabelScope): Code {
  if (right.literal) return compareWithConstant(left, operator, right.literal.value, scope);
  if (left.literal) return compareWithConstant(right, mirrored(operator), left.literal.value, scope);
  noteStoredNumber(scope, left, right);
  return binary(filled(plain(left, 'compares')), operator, filled(plain(right, 'compares')));
}

/** Whether a value is certainly text on 13, so that `+` joins. */
const isAlwaysText = ({ shape, gap }: Value): boolean =>
  ['text', 'date', 'toggle'].includes(shape.kind) && (!gap || gap.was === '');

/** A value as `+` joins it to text. AngularJS leaves out a side that is undefined. */
function joined(value: Value): Value {
  if (!isListOfTexts(value)) return plain(value, 'joins');
  return { ...value, shape: TEXT, code: method(value.code, 'join') };
}

function add(left: Value, right: Value, scope: LabelScope): Omit<Value, 'path'> {
  const sides = [joined(left), joined(right)] as const;
  const sum = (nothing: '' | 0): Code => binary(filled(sides[0], nothing), '+', filled(sides[1], nothing));
  const isTextual = ({ shape }: Value): boolean => ['text', 'date', 'absent'].includes(shape.kind);
  if ([left, right].some(isAlwaysText) || [left, right].every(isTextual))
    return { shape: TEXT, code: sum('') };
  const odd = [left, right].find(({ shape }) => shape.kind !== 'number');
  if (odd) refuseUse(odd, 'adds');
  noteStoredNumber(scope, ...sides);
  const [a, b] = sides.map(({ code, gap }) => (gap ? binary(code, '??', constant(0)) : code));
  return { shape: NUMBER, code: binary(a!, '+', b!) };
}

/** `left operator right`, for a comparison or arithmetic. */
export function operate(left: Operand, operator: string, right: Operand, scope: LabelScope): Value {
  const path = `${left.path} ${operator} ${right.path}`;
  if (COMPARISONS.has(operator)) return { shape: BOOLEAN, code: compare(left, operator, right, scope), path };
  if ([left, right].some(({ literal }) => literal?.value === null)) refuse('It calculates with null.');
  if (operator === '+') return { ...add(left, right, scope), path };
  // AngularJS subtracts undefined as 0, and multiplies it as JavaScript does.
  const side = (value: Value): Code =>
    filled(plain(value, 'calculates with'), operator === '-' ? 0 : undefined);
  return { shape: NUMBER, code: binary(side(left), operator, side(right)), path };
}
