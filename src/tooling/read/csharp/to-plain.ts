import type { Value } from './evaluator.js';

/** Constants that repeat each other can make a small file a vast value. */
const MAX_VALUES = 10_000;

/** A value as JSON, without the parts that are not known. Their paths go to `onUnknown`. */
export function toPlain(
  value: Value,
  path: string,
  onUnknown: (path: string) => void,
  budget = { left: MAX_VALUES },
): unknown {
  if (value === undefined || budget.left <= 0) {
    onUnknown(path);
    return undefined;
  }
  budget.left--;
  if (Array.isArray(value)) {
    const items = value.map((item, index) => toPlain(item, `${path}.${index}`, onUnknown, budget));
    return items.includes(undefined) ? undefined : items;
  }
  if (!(value instanceof Map)) return value;
  const entries = [...value].map(([key, item]) => [key, toPlain(item, `${path}.${key}`, onUnknown, budget)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}
