import { absent } from '../../tooling/model/absent.js';
import { type ClassicBuilder, Inexpressible } from '../../tooling/model/classic-form.js';
import type { Kind } from '../../tooling/model/kind.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { declareDashboard } from '../dashboard/to-classic.js';
import { NEW_IN_14, NO_VALUES, PLAIN_MOUNT, PLAIN_ROOT } from '../shared/parts.js';

/** A page of a section, beside its dashboards. On Umbraco 8-13 it is one of them. */
export const sectionView: Kind = {
  type: 'sectionView',
  validation: { requiredMeta: [], defaults: {}, element: 'optional', api: 'unused', mayBeInCSharp: false },
  classic: { declare: declareSectionView, mount: PLAIN_MOUNT },
  modern: { root: PLAIN_ROOT, entries: 'as-written', values: NO_VALUES, helpers: [] },
  angularView: absent('An AngularJS page of a section is a dashboard.'),
  old: NEW_IN_14,
};

function declareSectionView(extension: SourceExtension, builder: ClassicBuilder): void {
  if (!extension.elementFile) throw new Inexpressible('its code is not a source file');
  builder.requireUmbracoApi(extension);
  declareDashboard(extension, builder);
}
