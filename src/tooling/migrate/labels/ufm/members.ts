import { binary, type Code, constant, indexed, member, method } from './code.js';
import type { LabelScope } from './label-scope.js';
import { refuse } from './no-equivalent.js';
import { asText, isListOfTexts, refuseUse } from './uses.js';
import { BOOLEAN, filled, MISSING, NUMBER, type Shape, TEXT, type Value } from './value.js';

/** The members that Umbraco's own editors changed, so an unknown editor may have. */
const UNSTABLE = /^(udi|value|values|length|key|contentData|settingsData|layout)$/;

/** `owner.key`, or `owner[key]`. */
export function readMember(owner: Value, key: string | number): Value {
  const { shape } = owner;
  const isIndex = typeof key === 'number';
  const path = isIndex ? `${owner.path}[${key}]` : `${owner.path}.${key}`;
  const code = isIndex ? indexed(owner.code, constant(key)) : member(owner.code, key);
  const found = (inner: Shape): Value => ({ shape: inner, code, path, gap: MISSING });

  if (shape.kind === 'absent') return found(shape);
  if (shape.kind === 'unknown' && !UNSTABLE.test(String(key))) return found(shape);
  if (shape.kind === 'record' && !isIndex)
    return shape.member(owner.code, key, path) ?? refuse(`UFM has nothing that is the same as ${path}.`);
  if (shape.kind === 'list' || shape.kind === 'text') {
    if (isIndex) return found(shape.kind === 'list' ? shape.item : TEXT);
    if (key === 'length')
      return {
        shape: NUMBER,
        code,
        path,
        ...(owner.gap && { gap: owner.gap.was === '' ? { was: 0 } : MISSING }),
      };
  }
  return refuseUse(owner, `reads ${isIndex ? `item ${key}` : `"${key}"`} of`);
}

/** The methods of a text that give nothing for an empty one. */
const SHORTENING = /^(to(Upper|Lower)Case|trim(Start|End)?|substr(ing)?|slice|charAt|toString)$/;

const OTHER_METHODS = new Map<string, Shape>([
  ['replace', TEXT],
  ['replaceAll', TEXT],
  ['padStart', TEXT],
  ['padEnd', TEXT],
  ['indexOf', NUMBER],
  ['lastIndexOf', NUMBER],
  ['includes', BOOLEAN],
  ['startsWith', BOOLEAN],
  ['endsWith', BOOLEAN],
  ['split', { kind: 'list', item: TEXT }],
]);

/** What `split(',')` makes of a picker's UDIs. An empty text has one part. */
const PICKED_UDIS: Shape = {
  kind: 'record',
  noun: 'a list of UDIs',
  member: (owner, name, path) =>
    name === 'length'
      ? { shape: NUMBER, code: binary(member(owner, name), '||', constant(1)), path }
      : undefined,
};

/** `owner.name(values)`. Only methods that are known to change nothing are passed on. */
export function callMethod(owner: Value, name: string, values: readonly Code[], scope: LabelScope): Value {
  const path = `${owner.path}.${name}()`;
  const use = `calls ${name}() on`;
  if (owner.shape.kind === 'picker' && owner.shape.isList && name === 'split' && values[0]?.text === "','")
    return { shape: PICKED_UDIS, code: owner.code, path };
  if (isListOfTexts(owner)) {
    const code = method(owner.code, name, ...values);
    if (name === 'join' || name === 'toString') return { ...owner, shape: TEXT, code, path };
    if (name !== 'includes' && name !== 'indexOf') refuseUse(owner, use);
    // An empty text answers these as an empty list does.
    return { ...resultOf(owner), shape: OTHER_METHODS.get(name)! };
  }
  const shape = OTHER_METHODS.get(name);
  if (!shape && !SHORTENING.test(name)) refuseUse(owner, use);
  const text = asText(owner, scope, use);
  return shape ? { ...resultOf(text), shape } : { ...text, code: method(text.code, name, ...values), path };

  function resultOf(receiver: Value): Omit<Value, 'shape'> {
    const canBeMissing = !!receiver.gap && receiver.gap.was === undefined;
    return { code: method(filled(receiver), name, ...values), path, ...(canBeMissing && { gap: MISSING }) };
  }
}
