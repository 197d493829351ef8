import type { ClassicBuilder } from '../../tooling/model/classic-form.js';
import type { SourceExtension } from '../../tooling/model/source-extension.js';
import { toClassicWeight } from './entry-fields.js';

/** Where a dashboard shows on Umbraco 8-13, and to whom. */
export interface DashboardRules {
  readonly sections: readonly string[];
  readonly access?: readonly object[];
}

/** Shows an extension's element as a dashboard on Umbraco 8-13. */
export function addDashboardEntry(
  extension: SourceExtension,
  rules: DashboardRules,
  builder: ClassicBuilder,
): void {
  const { alias, name, weight, meta, classic } = extension;
  builder.addEntry('dashboards', extension, {
    alias,
    view: builder.viewOf(extension),
    // The heaviest comes first on 14+, and last on 8-13, where the default is 100.
    weight: toClassicWeight(100 - weight),
    ...rules,
    ...classic,
  });
  builder.labels.declare('dashboardTabs', alias, meta['label'], name);
}
