import { absent } from '../../tooling/model/absent.js';
import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { Condition, SourceExtension } from '../../tooling/model/source-extension.js';
import { allowOnly, CONDITIONS, valuesOf } from '../shared/conditions.js';
import { addDashboardEntry } from '../shared/dashboard-entry.js';
import { NO_VALUES, PLAIN_MOUNT, PLAIN_ROOT } from '../shared/parts.js';
import { oldSections } from './old-form.js';

/** An item of the backoffice's top menu. Umbraco 8-13 show its element as its dashboard. */
export const section: Kind = {
  type: 'section',
  validation: {
    requiredMeta: ['label', 'pathname'],
    defaults: {},
    element: 'optional',
    api: 'unused',
    mayBeInCSharp: false,
  },
  classic: { declare: declareSection, mount: PLAIN_MOUNT },
  modern: { root: PLAIN_ROOT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: absent('A section has no view on Umbraco 8-13. Its dashboards do.'),
  old: oldSections,
};

function declareSection(extension: SourceExtension, builder: ClassicBuilder): void {
  const { alias, name, meta, conditions, classic } = extension;
  // Umbraco 8-13 always ask for the permission to the section itself.
  const isOwnPermission = (condition: Condition): boolean =>
    condition.alias === CONDITIONS.sectionPermission && valuesOf(condition).join() === alias;
  allowOnly(conditions.filter((condition) => !isOwnPermission(condition)));
  builder.addEntry('sections', extension, {
    alias,
    name: builder.labels.english(meta['label'], name),
    ...classic,
  });
  builder.labels.declare('sections', alias, meta['label'], name);
  if (extension.elementFile) addDashboardEntry(extension, { sections: [alias] }, builder);
}
