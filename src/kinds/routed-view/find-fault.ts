import { isRecord } from '../../tooling/read/json.js';

/** Matches what can be both one part of a route and the name of a file or folder. */
export const ROUTE_PART: RegExp = /^[^./\\?#][^/\\?#]*$/;

/** What is wrong with a `routedView`, beside a missing text. */
export function findRouteFault(manifest: Readonly<Record<string, unknown>>): string | undefined {
  const { kind, conditions = [], meta } = manifest;
  if (kind !== undefined) return 'a routedView has no "kind". Remove it';
  if ((conditions as unknown[]).length > 0)
    return 'a routedView has no "conditions", as Umbraco 8-13 could not apply them. It is open to the users of its tree\'s section';
  const wrong = ['tree', 'method'].find((key) => isRecord(meta) && !ROUTE_PART.test(String(meta[key])));
  return (
    wrong &&
    `"meta.${wrong}" cannot start with a dot or have / \\ ? or #. For backoffice/orders/edit.html, write { "tree": "orders", "method": "edit" }`
  );
}
