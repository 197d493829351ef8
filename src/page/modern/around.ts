/**
 * Replaces a method on one object, if this version of Umbraco has it. `proceed` calls the one that was there, by
 * default with the same arguments. A wrapper is never taken off, so other copies of the bridge may add theirs.
 */
export function around<Result>(
  target: object | undefined,
  name: string,
  wrapper: (proceed: (changedArgs?: unknown[]) => Result, args: unknown[]) => Result,
): void {
  const method = (target as Record<string, unknown> | undefined)?.[name];
  if (!target || typeof method !== 'function') return;
  Object.assign(target, {
    [name]: (...args: unknown[]) => wrapper((given = args) => method.apply(target, given) as Result, args),
  });
}
