import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { HelperExtension } from '../../tooling/model/modern-form.js';
import { DECLARED_IN_CSHARP, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { oldTreeMenus } from './old-form.js';

const browser = browserModules<{
  './browser/start.js': typeof import('./browser/start.js');
}>(import.meta.url);

/** Adds the items to Umbraco's menus, on a site that has the C# companion. */
const MENUS: HelperExtension = {
  type: 'globalContext',
  name: 'TreeMenus',
  conditions: [],
  api: browser('./browser/start.js', 'defineContext'),
  isNeededBy: () => true,
};

/** Says that the plugin's C# adds items to the menus of Umbraco's own trees, in a `MenuRenderingNotification`. */
export const treeMenu: Kind = {
  type: 'treeMenu',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'unused', mayBeInCSharp: false },
  classic: DECLARED_IN_CSHARP,
  modern: { root: NO_ELEMENT, entries: () => [], values: NO_VALUES, helpers: [MENUS] },
  angularView: NO_ELEMENT,
  old: oldTreeMenus,
};
