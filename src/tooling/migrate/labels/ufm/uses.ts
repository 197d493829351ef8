// The three things that a label does with a value: show it, test it, or work with it.
import { binary, choice, type Code, constant, member, method } from './code.js';
import { RICH_TEXT } from './editors.js';
import type { LabelScope } from './label-scope.js';
import { refuse } from './no-equivalent.js';
import { isStoredNumber, TEXT, type Value } from './value.js';

/** Gives up on a value that cannot be used as the label uses it. */
export function refuseUse({ shape, path }: Value, use: string): never {
  switch (shape.kind) {
    case 'changed':
      return refuse(`${path} is ${shape.reason}.`);
    case 'unknown':
      return refuse(`The label ${use} ${path}, whose editor is not known to hold the same value on 14+.`);
    case 'picker':
      return refuse(`The label ${use} ${path}, which holds UDIs on 13 and GUIDs on 14+.`);
    default: {
      const noun = shape.kind === 'record' ? shape.noun : shape.kind === 'text' ? 'text' : `a ${shape.kind}`;
      const hint = shape === RICH_TEXT ? ` For its text, write {=${path}|strip-html}.` : '';
      return refuse(`The label ${use} ${path}, which is ${noun}, and UFM cannot do the same.${hint}`);
    }
  }
}

/** Code for whether a toggle is on or off. `==` holds for 13's "1" and "0" as well as for booleans. */
export function toggleIs(state: 'on' | 'off', { shape, code }: Value): Code {
  const isOnAtFirst = shape.kind === 'toggle' && shape.isOnAtFirst;
  return binary(code, (state === 'on') === isOnAtFirst ? '!=' : '==', constant(isOnAtFirst ? '0' : '1'));
}

/** Whether a value is text, a number or a boolean on both sides. */
export const isPlain = ({ shape }: Value): boolean =>
  ['text', 'date', 'number', 'boolean', 'mixed', 'absent'].includes(shape.kind);

/** A value as text, a number or a boolean. */
export function plain(value: Value, use: string): Value {
  if (value.shape.kind !== 'toggle') return isPlain(value) ? value : refuseUse(value, use);
  return { shape: TEXT, code: choice(toggleIs('on', value), constant('1'), constant('0')), path: value.path };
}

/** A value that the label takes for text. For one of an unknown editor, the user is told so. */
export function asText(value: Value, scope: LabelScope, use: string): Value {
  if (value.shape.kind === 'unknown') {
    scope.remarks.add(
      `The editor of ${value.path} is not known. The text is the same if it holds the same text or number on 14+.`,
    );
    return { ...value, shape: TEXT };
  }
  const text = plain(value, use);
  return ['text', 'date', 'absent'].includes(text.shape.kind) ? text : refuseUse(value, use);
}

/** Whether a value is a list of texts, as a dropdown holds. */
export const isListOfTexts = ({ shape }: Value): boolean => shape.kind === 'list' && shape.item === TEXT;

/** A value as it is shown. */
export function shown(value: Value, scope: LabelScope): Value {
  if (isListOfTexts(value)) {
    scope.differences.add(`13 showed ${value.path} as JSON, such as ["a","b"]. It now shows as a, b.`);
    return { ...value, shape: TEXT, code: method(value.code, 'join', constant(', ')) };
  }
  return value.shape.kind === 'unknown' ? asText(value, scope, 'shows') : plain(value, 'shows');
}

/** Code that is truthy where a value counts as true. */
export function tested(value: Value, scope: LabelScope): Code {
  const { shape, code, path } = value;
  if (isStoredNumber(value))
    scope.differences.add(`13 took a saved 0 in ${path} for true, as it was text. It is now false.`);
  switch (shape.kind) {
    case 'toggle':
      scope.differences.add(`13 took ${path} for true even when switched off, as "0". It is now false then.`);
      return toggleIs('on', value);
    case 'list':
      scope.differences.add(`13 took ${path} for true even as an empty list. It is now false then.`);
      return member(code, 'length');
    case 'picker':
      return shape.isList ? member(code, 'length') : code;
    case 'unknown':
    case 'changed':
      return refuseUse(value, 'tests');
    default:
      return code;
  }
}
