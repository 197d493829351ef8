// Writes the expressions that go between `${` and `}`. They look like JavaScript, but Umbraco runs them with
// @heximal/expressions, where a member or a method of nothing is `undefined`, and a unary plus does nothing.
import { refuse } from './no-equivalent.js';
import type { Constant } from './syntax.js';

/** An expression, and how tightly it binds. */
export interface Code {
  readonly text: string;
  readonly rank: number;
}

/** From the loosest. The parser wants a space on each side of each. */
const OPERATORS = ['?', '??', '||', '&&', '== != === !==', '< > <= >=', '+ -', '* / %'];
const UNARY = OPERATORS.length;
const ATOM = UNARY + 1;

/** Some filters repeat their value, so a chain of them grows fast. */
const LONGEST = 4000;

function code(text: string, rank: number): Code {
  if (text.length > LONGEST) refuse('Its UFM would be too long to read. Write a simpler label.');
  return { text, rank };
}

const within = (rank: number, inner: Code): string => (inner.rank < rank ? `(${inner.text})` : inner.text);

/** A name, or anything else that needs no brackets around it. */
export const atom = (text: string): Code => code(text, ATOM);

/** A constant. Umbraco ends an expression at a brace and reads it as HTML, hence the character references. */
export function constant(value: Constant): Code {
  if (typeof value === 'string') {
    const escaped = value
      .replace(/['\\]/g, '\\$&')
      .replace(/\r\n?|\n/g, '\\n')
      .replace(/[{}<]|&(?=[\w#])/g, (character) => `&#${character.charCodeAt(0)};`);
    return atom(`'${escaped}'`);
  }
  if (typeof value === 'number' && !/^-?[\d.]+$/.test(String(value)))
    refuse(`UFM cannot spell the number ${value}.`);
  return code(String(value), typeof value === 'number' ? UNARY : ATOM);
}

/** `left operator right`. */
export function binary(left: Code, operator: string, right: Code): Code {
  const rank = OPERATORS.findIndex((group) => group.split(' ').includes(operator));
  return code(`${within(rank, left)} ${operator} ${within(rank + 1, right)}`, rank);
}

/** `operator operand`. */
export const unary = (operator: '!' | '-', operand: Code): Code =>
  code(operator + within(ATOM, operand), UNARY);

/** `test ? yes : no`. */
export const choice = (test: Code, yes: Code, no: Code): Code =>
  code(`${within(1, test)} ? ${within(1, yes)} : ${no.text}`, 0);

/** `object[key]`. */
export const indexed = (object: Code, key: Code): Code => atom(`${within(ATOM, object)}[${key.text}]`);

/** `object.name`. */
export const member = (object: Code, name: string): Code =>
  /^(?!(this|true|false|null|undefined)$)[a-z_$][\w$]*$/i.test(name)
    ? atom(`${within(ATOM, object)}.${name}`)
    : indexed(object, constant(name));

/** `callee(values)`. */
export const call = (callee: Code, ...values: readonly Code[]): Code =>
  atom(`${callee.text}(${values.map(({ text }) => text).join(', ')})`);

/** `object.name(values)`. */
export const method = (object: Code, name: string, ...values: readonly Code[]): Code =>
  call(member(object, name), ...values);

/** A function of one item of a list. */
export const forItem = (body: (item: Code) => Code): Code => code(`(it) => ${body(atom('it')).text}`, 0);
