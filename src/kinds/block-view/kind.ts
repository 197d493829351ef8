import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NO_VALUES } from '../shared/parts.js';
import { findFilterFault } from './block-filter.js';
import { oldBlockViews } from './old-form.js';
import { CLASSIC_BLOCK_VIEW } from './to-classic.js';
import { BLOCK_HELPERS, listBlockViews } from './to-modern.js';

const browser = browserModules<{
  './browser/html-view.js': typeof import('./browser/html-view.js');
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** What a block looks like in a Block List, a Block Grid or a rich text editor. */
export const blockView: Kind = {
  type: 'blockEditorCustomView',
  validation: {
    requiredMeta: [],
    defaults: {},
    element: 'required',
    api: 'unused',
    mayBeInCSharp: false,
    findFault: findFilterFault,
  },

  classic: CLASSIC_BLOCK_VIEW,

  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: listBlockViews,
    values: NO_VALUES,
    helpers: BLOCK_HELPERS,
  },
  angularView: browser('./browser/html-view.js', 'defineElement'),

  old: oldBlockViews,
};
