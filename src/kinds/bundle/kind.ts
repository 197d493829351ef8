import { absent } from '../../tooling/model/absent.js';
import { Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import { NEW_IN_14, NO_ELEMENT, NO_VALUES } from '../shared/parts.js';

/** A module that exports manifests. The build reads them, and each is then an extension of its own kind. */
export const bundle: Kind = {
  type: 'bundle',
  validation: { requiredMeta: [], defaults: {}, element: 'unused', api: 'unused', mayBeInCSharp: false },
  classic: {
    declare({ contents }, builder) {
      if (!contents) throw new Inexpressible('its code is not a source file');
      contents.effects.forEach(builder.runFirst);
    },
    mount: absent('Umbraco 8-13 get its extensions, and never its own module.'),
  },
  modern: { root: NO_ELEMENT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: NO_ELEMENT,
  old: NEW_IN_14,
};
