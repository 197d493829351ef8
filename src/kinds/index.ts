import * as all from './all.js';
import { absent, isAbsent } from '../tooling/model/absent.js';
import type { Kind } from '../tooling/model/kind.js';
import type { OldForm } from '../tooling/model/old-form.js';

/** Every kind of extension that the bridge knows, in alphabetical order. */
export const KINDS: readonly Kind[] = Object.values(all);

/** A kind of extension that an old plugin can have. */
export interface OldKind {
  readonly type: string;
  readonly form: OldForm;
}

/** The kinds that `wrap` and `scan` look for. */
export const OLD_KINDS: readonly OldKind[] = KINDS.flatMap(({ type, old }) =>
  isAbsent(old) ? [] : [{ type, form: old }],
);

/** The descriptor of a type. Any type that has none is built for Umbraco 14+ as it is written. */
export function kindFor(type: string): Kind {
  return KINDS.find((kind) => kind.type === type) ?? describeOther(type);
}

function describeOther(type: string): Kind {
  const unknown = absent('The bridge does not know this kind.');
  return {
    type,
    validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'unused', mayBeInCSharp: false },
    classic: absent('they have no such kind of extension'),
    modern: { root: unknown, entries: 'as-written', values: unknown, helpers: [] },
    angularView: unknown,
    old: unknown,
  };
}
