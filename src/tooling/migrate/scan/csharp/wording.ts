import type { FilePlace } from '../../../read/file-place.js';
import type { RemovedApi } from '../../removed/find-removed.js';
import { counted } from '../words.js';

/** The headings over the two parts of the report on C#. */
export const CSHARP_HEADINGS = {
  risks: 'C# to look at, as the compiler will not warn you',
  removed: 'C# that does not compile, even with the companion',
} as const;

/** How much there is to port, as in `12 lines in 3 files`. */
export function countPlaces(apis: readonly RemovedApi[]): string {
  const places = apis.flatMap(({ places }) => places);
  const lines = new Set(places.map(({ file, line }) => `${file}:${line}`));
  return `${counted(lines.size, 'line')} in ${counted(new Set(places.map(({ file }) => file)).size, 'file')}`;
}

/** When an API went, as in `since 16, but back in 18`. */
export const describeVersions = ({ removedIn, backIn }: RemovedApi): string =>
  `since ${removedIn}${backIn ? `, but back in ${backIn}` : ''}`;

/** The APIs that share a successor, so that a report gives it once. */
export function groupBySuccessor(apis: readonly RemovedApi[]): [successor: string, apis: RemovedApi[]][] {
  const groups = new Map<string, RemovedApi[]>();
  for (const api of apis) groups.set(api.successor, [...(groups.get(api.successor) ?? []), api]);
  return [...groups];
}

/** One text for each file, as in `Shop.cs:3, 12`. */
export function listByFile(places: readonly FilePlace[]): string[] {
  const lines = new Map<string, (number | undefined)[]>();
  for (const { file, line } of places) lines.set(file, [...(lines.get(file) ?? []), line]);
  return [...lines].map(([file, numbers]) => `${file}:${numbers.join(', ')}`);
}
