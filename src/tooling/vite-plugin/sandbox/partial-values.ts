// Lists and objects of which only some parts are unknown. Such a part is a getter that refuses, so nothing can be
// worked out from it, while its neighbours stay known.
import { type Sandbox, Unknown } from './sandbox.js';

const incomplete = new WeakMap<object, Unknown>();
const standIns = new WeakSet<object>();

/** Whether a value is an object or a function. */
export const isReference = (value: unknown): value is object => Object(value) === value;

/** Whether a value is one that Umbraco takes for a class, and not for a function that loads one. */
export const isClass = (value: unknown): boolean =>
  typeof value === 'function' && (standIns.has(value) || !!value.prototype);

/** A class that can be passed around, but not looked into. Most need a browser even to be declared. */
export function createStandIn(sandbox: Sandbox): object {
  const refuse = (): never => sandbox.refuse('looks into a class or a module that needs the browser');
  const standIn = new Proxy(function () {}, {
    // A promise asks this of whatever it is resolved with.
    get: (_, key) => (key === 'then' ? undefined : refuse()),
    has: refuse,
    ownKeys: refuse,
    apply: refuse,
    construct: refuse,
  });
  standIns.add(standIn);
  return standIn;
}

function hide(sandbox: Sandbox, container: object, key: PropertyKey, unknown: Unknown): void {
  incomplete.set(container, unknown);
  const get = (): never => sandbox.refuse(unknown);
  Reflect.defineProperty(container, key, { get, enumerable: true, configurable: true });
}

/** Hides each `Unknown` in a new list or object. */
export function hideUnknownParts<Container extends object>(
  sandbox: Sandbox,
  container: Container,
): Container {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(container))) {
    if (value instanceof Unknown) hide(sandbox, container, key, value);
  }
  return container;
}

/** The items of a list, with an `Unknown` for each that is hidden. */
export const itemsOf = (sandbox: Sandbox, list: readonly unknown[]): unknown[] =>
  Array.from({ length: list.length }, (_, index) => sandbox.attempt(() => list[index]));

/** Refuses a list whose length is unknown, and gives any other value back. */
export function requireLength(sandbox: Sandbox, value: unknown): unknown {
  const unknown = Array.isArray(value) && incomplete.get(value);
  return unknown ? sandbox.refuse(unknown) : value;
}

/** Marks that a list may have more items. */
export const addUnknownItem = (sandbox: Sandbox, list: readonly unknown[], unknown: Unknown): void =>
  hide(sandbox, list, list.length, unknown);

/** Marks that an object, and all that it holds, may have been changed in any way. */
export function spoil(sandbox: Sandbox, value: unknown, unknown: Unknown): void {
  if (typeof value !== 'object' || !value || incomplete.get(value) === unknown) return;
  for (const [key, part] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    hide(sandbox, value, key, unknown);
    spoil(sandbox, part.value, unknown);
  }
  if (Array.isArray(value)) return addUnknownItem(sandbox, value, unknown);
  // It may have gained keys too.
  hide(sandbox, value, 'a further field', unknown);
  Reflect.setPrototypeOf(value, new Proxy({}, { get: () => sandbox.refuse(unknown) }));
}
