import { absent } from '../../tooling/model/absent.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NO_VALUES, PLAIN_ROOT } from '../shared/parts.js';
import { oldBlockViews } from './old-form.js';

/** What a block looks like in a Block List, a Block Grid or a rich text editor. */
export const blockView: Kind = {
  type: 'blockEditorCustomView',
  validation: { requiredMeta: [], defaults: {}, element: 'required', api: 'unused', mayBeInCSharp: false },

  classic: absent('they have no such kind of extension'),

  modern: { root: PLAIN_ROOT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: absent('It is a Lit element.'),

  old: oldBlockViews,
};
