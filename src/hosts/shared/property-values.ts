// Servers hand a value over in forms that differ by version. These functions hide that from the element.
import { parseIfJson, stringifyIfJson } from '../../services/values/json-text.js';
import { isNumberType, isTextType, mayKeepLists } from '../../services/values/value-types.js';

/** The part of a Lit element's class that says how it has declared a property. */
interface DeclaresProperties {
  getPropertyOptions?(name: string): { type?: unknown; attribute?: unknown };
}

/** Whether a server has sent nothing, which it may write as empty text. */
export const isBlank = (value: unknown): boolean => value === undefined || value === null || value === '';

/** Stored text cannot say whether `[1]` was a list or was typed. The way that the element declares `value` does. */
function takesJson(element: HTMLElement): boolean {
  const { type, attribute } = (element.constructor as DeclaresProperties).getPropertyOptions?.('value') ?? {};
  return type === Object || type === Array || (type === undefined && attribute === false);
}

/** A frozen copy of a stored value, for an element that is not an AngularJS view. */
export function toElementValue(
  stored: unknown,
  valueType: string | undefined,
  element: HTMLElement,
): unknown {
  if (isBlank(stored)) return undefined;
  if (isNumberType(valueType)) return Number(stored);
  if (isTextType(valueType) && !takesJson(element)) return stringifyIfJson(stored);
  return frozenCopy(mayKeepLists(valueType) && typeof stored === 'string' ? parseIfJson(stored) : stored);
}

/** A value as Umbraco 14+ hand one out: frozen, and `undefined` when it is blank. */
export function frozenCopy(value: unknown): unknown {
  return isBlank(value)
    ? undefined
    : JSON.parse(JSON.stringify(value), (_, part: unknown) => Object.freeze(part));
}

/** Tells the author of an element that stores JSON, but would get it back as text. */
export function warnIfMistyped(value: unknown, valueType: string | undefined, element: HTMLElement): void {
  if (!isTextType(valueType) || takesJson(element) || stringifyIfJson(value) === value) return;
  console.warn(
    `<${element.localName}> stores a list or an object under a text schema, and will get it back as JSON text. ` +
      'To get the value itself, declare its "value" property with { type: Object }.',
  );
}
