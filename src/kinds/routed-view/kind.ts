import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NO_VALUES } from '../shared/parts.js';
import { findRouteFault } from './find-fault.js';
import { oldRoutedViews } from './old-form.js';
import { declareRoutedView } from './to-classic.js';
import { listRoutedViews, ROUTING } from './to-modern.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
  './browser/html-view.js': typeof import('./browser/html-view.js');
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** A page of an old tree, which the route `/<section>/<tree>/<method>/<id>` opens. */
export const routedView: Kind = {
  type: 'routedView',
  validation: {
    requiredMeta: ['tree', 'method'],
    defaults: {},
    element: 'required',
    api: 'unused',
    mayBeInCSharp: false,
    findFault: findRouteFault,
  },
  classic: {
    declare: declareRoutedView,
    mount: { in: 'own-view', mount: browser('./browser/classic.js', 'mount') },
  },
  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: listRoutedViews,
    values: NO_VALUES,
    helpers: [ROUTING],
  },
  angularView: browser('./browser/html-view.js', 'defineElement'),
  old: oldRoutedViews,
};
