import { browserModules } from '../../tooling/model/browser-export.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly } from '../shared/conditions.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
}>(import.meta.url);

/** A module whose `onInit` runs once, after login. */
export const backofficeEntryPoint: Kind = {
  type: 'backofficeEntryPoint',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'required', mayBeInCSharp: false },
  classic: {
    declare(extension, builder) {
      allowOnly(extension.conditions);
      builder.requireUmbracoApi(extension);
      builder.include(extension);
    },
    mount: { in: 'other-views', prepare: browser('./browser/classic.js', 'startEntryPoints'), isEager: true },
  },
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
};

/** The same, by the name that it had in Umbraco 14. */
export const entryPoint: Kind = { ...backofficeEntryPoint, type: 'entryPoint' };

/** Whether an extension is an entry point, by either name. */
export const isEntryPoint = ({ type }: SourceExtension): boolean =>
  type === backofficeEntryPoint.type || type === entryPoint.type;
