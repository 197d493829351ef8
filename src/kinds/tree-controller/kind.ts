import type { Kind } from '../../tooling/model/kind.js';
import { DECLARED_IN_CSHARP, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';
import { findTreeFault } from './find-fault.js';
import { oldTrees } from './old-form.js';

/** A tree whose nodes and menus come from a `TreeController` that was written for Umbraco 8-13. */
export const treeController: Kind = {
  type: 'treeController',
  validation: {
    requiredMeta: ['tree', 'section', 'label', 'controller'],
    defaults: {},
    element: 'unused',
    api: 'unused',
    mayBeInCSharp: false,
    findFault: findTreeFault,
  },
  classic: DECLARED_IN_CSHARP,
  modern: { root: NO_ELEMENT, entries: () => [], values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: oldTrees,
};
