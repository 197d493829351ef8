import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NO_VALUES, PLAIN_MOUNT, PLAIN_ROOT } from '../shared/parts.js';
import { oldDashboards } from './old-form.js';
import { declareDashboard } from './to-classic.js';

const browser = browserModules<{
  './browser/html-view.js': typeof import('./browser/html-view.js');
}>(import.meta.url);

/** A tab on a section's start page. */
export const dashboard: Kind = {
  type: 'dashboard',
  validation: {
    requiredMeta: [],
    defaults: { meta: {} },
    element: 'required',
    api: 'unused',
    mayBeInCSharp: false,
  },
  classic: { declare: declareDashboard, mount: PLAIN_MOUNT },
  modern: { root: PLAIN_ROOT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: browser('./browser/html-view.js', 'defineElement'),
  old: oldDashboards,
};
