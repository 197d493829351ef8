import { absent } from '../../tooling/model/absent.js';
import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NEW_IN_14, NO_VALUES } from '../shared/parts.js';

const browser = browserModules<{
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** A dialog or a sidebar that code opens by its alias. */
export const modal: Kind = {
  type: 'modal',
  validation: { requiredMeta: [], defaults: {}, element: 'required', api: 'unused', mayBeInCSharp: false },
  classic: {
    declare: (extension, builder) => builder.include(extension),
    mount: absent('The dialogs service shows it, in a frame of its own.'),
  },
  modern: {
    root: browser('./browser/modern.js', 'defineRoot'),
    entries: 'as-written',
    values: NO_VALUES,
    helpers: [],
  },
  angularView: absent(
    'AngularJS code opens a dialog by the path of its view, through editorService or overlayService.',
  ),
  old: NEW_IN_14,
};
