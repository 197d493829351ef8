/** Whether two texts differ only in letter case, which is how Umbraco 8-13 and Windows compare names. */
export const sameText = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** The one of a folder's names that `wanted` means on Windows. An exact match comes first. */
export function matchName(names: readonly string[], wanted: string): string | undefined {
  return names.includes(wanted) ? wanted : names.find((name) => sameText(name, wanted));
}

/** Lowers the first letter of each key. C# developers write PascalCase, which Umbraco's client would ignore. */
export function withCamelKeys(object: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      key.replace(/^[A-Z]/, (first) => first.toLowerCase()),
      value,
    ]),
  );
}
