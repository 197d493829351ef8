import type { Kind } from '../../tooling/model/kind.js';
import { allowOnly } from '../shared/conditions.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';

/** A context that the whole backoffice can ask for. */
export const globalContext: Kind = {
  type: 'globalContext',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'required', mayBeInCSharp: false },
  classic: {
    declare(extension, builder) {
      allowOnly(extension.conditions);
      builder.include(extension);
    },
    mount: { in: 'backoffice' },
  },
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
};
