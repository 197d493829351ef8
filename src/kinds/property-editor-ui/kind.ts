import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { oldPropertyEditors } from './old-form.js';
import { declarePropertyEditor } from './to-classic.js';
import { VALUE_CONTEXTS } from './value-contexts.js';
import { listValueLimits } from './value-limits.js';
import { valueTypeOf } from './value-type.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
  './browser/modern.js': typeof import('./browser/modern.js');
  './browser/html-view.js': typeof import('./browser/html-view.js');
}>(import.meta.url);

/** The editor of a property's value, or of a data type's setting. */
export const propertyEditorUi: Kind = {
  type: 'propertyEditorUi',
  validation: {
    requiredMeta: ['label', 'icon', 'group'],
    defaults: {},
    element: 'required',
    api: 'unused',
    mayBeInCSharp: true,
  },
  classic: {
    declare: declarePropertyEditor,
    mount: { in: 'own-view', mount: browser('./browser/classic.js', 'mount') },
  },
  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: 'as-written',
    values: { typeOf: valueTypeOf, listLimits: listValueLimits },
    helpers: VALUE_CONTEXTS,
  },
  angularView: browser('./browser/html-view.js', 'defineElement'),
  old: oldPropertyEditors,
};
