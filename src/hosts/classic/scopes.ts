import type { IScope } from 'angular';

/** The nearest scope that passes a test. Umbraco's isolate scopes inherit nothing, so this follows `$parent`. */
export function closestScope<Members>(
  scope: IScope,
  test: (candidate: Partial<Members>) => unknown,
): (IScope & Members) | undefined {
  for (let current: IScope | null = scope; current; current = current.$parent) {
    if (test(current as unknown as Partial<Members>)) return current as IScope & Members;
  }
  return undefined;
}
