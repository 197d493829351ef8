import type { IDirective, IModule } from 'angular';
import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import type { App } from '../app.js';
import { BREADCRUMB_STYLES, breadcrumbs } from '../directives/breadcrumbs.js';

/** Gives old views `umb-breadcrumbs`. */
export function install(module: IModule, app: App): void {
  module.directive('umbBreadcrumbs', () => breadcrumbs(app) as IDirective);
  module.run([() => void addConfinedRules(BREADCRUMB_STYLES, rootsOf(app.plugin.folder))]);
}
