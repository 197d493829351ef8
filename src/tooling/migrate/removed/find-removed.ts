import type { FilePlace } from '../../read/file-place.js';
import type { BuiltProject } from './built-file.js';
import { findClassUses, findConstructorUses } from './class-uses.js';
import { isCovered } from './covered.js';
import { findSuccessor, nameChange } from './describe.js';
import { ExpressionTypes } from './expression-types.js';
import { findCallsOnRemoved, findMemberUses } from './member-uses.js';
import { RemovalTable } from './table.js';
import { findStaleImports, findTypeUses } from './type-uses.js';

/** An API that Umbraco removed and the C# companion does not give back, with each place that uses it. */
export interface RemovedApi {
  readonly api: string;
  /** The first major version of Umbraco without it. */
  readonly removedIn: number;
  /** Present if a later version has it again. */
  readonly backIn?: number;
  /** What to use in its place, or that there is nothing, in a sentence or two. */
  readonly successor: string;
  readonly places: readonly FilePlace[];
}

/** What some C# uses that is gone. */
export interface Removals {
  /** Some of it is what the companion gives back. */
  readonly needsCompanion: boolean;
  /** The rest. */
  readonly removedApis: readonly RemovedApi[];
}

/** Finds what keeps some C# from compiling on a later Umbraco, the earliest removal first. */
export function findRemovedApis({ files }: BuiltProject): Removals {
  const table = new RemovalTable();
  const types = new ExpressionTypes(table, files);
  const found = new Map<string, Omit<RemovedApi, 'places'> & { places: FilePlace[] }>();
  let needsCompanion = false;
  for (const file of files) {
    const uses = [
      ...findStaleImports(file, table),
      ...[findTypeUses, findMemberUses, findCallsOnRemoved, findConstructorUses, findClassUses].flatMap(
        (find) => find(file, types),
      ),
    ].sort((a, b) => a.node.startIndex - b.node.startIndex);
    needsCompanion ||= uses.some(({ change }) => isCovered(change));
    for (const { change, node } of uses.filter(({ change }) => !isCovered(change))) {
      const { removedIn, backIn } = change;
      const api = nameChange(change);
      const key = `${api} ${removedIn}`;
      if (!found.has(key))
        found.set(key, {
          api,
          removedIn,
          ...(backIn && { backIn }),
          successor: findSuccessor(change, table),
          places: [],
        });
      const { places } = found.get(key)!;
      const place = file.placeOf(node);
      if (places.at(-1)?.file !== place.file || places.at(-1)?.line !== place.line) places.push(place);
    }
  }
  const removedApis = [...found.values()].sort(
    (a, b) => a.removedIn - b.removedIn || a.api.localeCompare(b.api, 'en'),
  );
  return { needsCompanion, removedApis };
}
