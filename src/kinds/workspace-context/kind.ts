import type { Kind } from '../../tooling/model/kind.js';
import { inEitherEditor } from '../shared/own-workspaces.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { toEditorRules } from '../shared/to-show-rules.js';

/** A context that the views and editors of one open item share. */
export const workspaceContext: Kind = {
  type: 'workspaceContext',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'required', mayBeInCSharp: false },
  classic: {
    declare: inEitherEditor((extension, builder) => builder.include(extension, toEditorRules(extension))),
    mount: { in: 'editor' },
  },
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
};
