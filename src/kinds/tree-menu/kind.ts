import type { Kind } from '../../tooling/model/kind.js';
import { DECLARED_IN_CSHARP, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { oldTreeMenus } from './old-form.js';

/** Says that the plugin's C# adds items to the menus of Umbraco's own trees, in a `MenuRenderingNotification`. */
export const treeMenu: Kind = {
  type: 'treeMenu',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'unused', mayBeInCSharp: false },
  classic: DECLARED_IN_CSHARP,
  modern: { root: NO_ELEMENT, entries: () => [], values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: oldTreeMenus,
};
