import type { Allowance, Area, BlockKind } from './block-kinds.js';

/** Blocks may allow themselves in their own areas, so filling stops at this depth. */
const MAX_DEPTH = 3;

/** No area gets more blocks than this just to reach its minimum. */
const MAX_FILL = 4;

/** An area of one sample block, and what is in it. */
export interface FilledArea {
  readonly area: Area;
  readonly items: PlacedBlock[];
}

/** A sample block in its place. */
export interface PlacedBlock {
  readonly kind: BlockKind;
  readonly areas: readonly FilledArea[];
}

const place = (kind: BlockKind): PlacedBlock => ({
  kind,
  areas: kind.areas.map((area) => ({ area, items: [] })),
});

const areasIn = (blocks: readonly PlacedBlock[]): FilledArea[] =>
  blocks.flatMap(({ areas }) => areas).flatMap((filled) => [filled, ...areasIn(filled.items)]);

const countOf = ({ items }: FilledArea, { allows }: Allowance): number =>
  items.filter(({ kind }) => allows(kind)).length;

const hasRoom = (filled: FilledArea, kind: BlockKind): boolean =>
  filled.area.allows(kind) &&
  [filled.area, ...filled.area.allowances].every(
    (limit) => !limit.allows(kind) || countOf(filled, limit) < limit.max,
  );

/** One block of each kind. A kind that is only for areas goes into the emptiest that takes it, or else to the root. */
export function arrangeEachKind(kinds: readonly BlockKind[]): PlacedBlock[] {
  const root = kinds.filter(({ allowAtRoot }) => allowAtRoot).map(place);
  const waiting = kinds.filter(({ allowAtRoot }) => !allowAtRoot);
  const homeFor = (kind: BlockKind): FilledArea | undefined =>
    areasIn(root)
      .filter((filled) => hasRoom(filled, kind))
      .sort((one, other) => one.items.length - other.items.length)[0];

  while (waiting.length > 0) {
    // A kind without a home may find one in the areas of another that still waits.
    const kind = waiting.find(homeFor) ?? waiting.find(({ areas }) => areas.length > 0) ?? waiting[0]!;
    waiting.splice(waiting.indexOf(kind), 1);
    (homeFor(kind)?.items ?? root).push(place(kind));
  }
  fillAreas(root, kinds, 1);
  return root;
}

/** One block, of the first kind that the root allows. */
export function arrangeOne(kinds: readonly BlockKind[]): PlacedBlock[] {
  const root = kinds
    .filter(({ allowAtRoot }) => allowAtRoot)
    .slice(0, 1)
    .map(place);
  fillAreas(root, kinds, 1);
  return root;
}

/** Gives each area a block, and as many more as its minimums ask for. */
function fillAreas(blocks: readonly PlacedBlock[], kinds: readonly BlockKind[], depth: number): void {
  if (depth > MAX_DEPTH) return;
  const simplestFirst = [...kinds].sort((one, other) => one.areas.length - other.areas.length);
  for (const filled of blocks.flatMap(({ areas }) => areas)) {
    const { area, items } = filled;
    for (const limit of [...area.allowances, { ...area, min: Math.max(area.min, 1) }]) {
      while (countOf(filled, limit) < Math.min(limit.min, MAX_FILL)) {
        const kind = simplestFirst.find((candidate) => limit.allows(candidate) && hasRoom(filled, candidate));
        if (!kind) break;
        items.push(place(kind));
      }
    }
    fillAreas(items, kinds, depth + 1);
  }
}
