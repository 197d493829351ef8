import { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import { ViewElement } from '../../../compat/angular/views/view-element.js';

/** What Umbraco 13 puts around a dashboard's view (views/common/dashboard.html). */
const TEMPLATE = `<ng-form name="dashboardForm" val-form-manager umb-guard-changes class="umb-dashboard__content">
  <div ng-include="property.view"></div>
</ng-form>`;

/** The element for a dashboard whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement {
    declare manifest: { alias: string; name: string };

    protected openView(): EmbeddedView {
      const { alias, name } = this.manifest;
      const tab = { alias, label: name, active: true };
      const property = { alias, view: fileUrl({ folder }, path) };
      return new EmbeddedView({ template: TEMPLATE, scope: { tab, property } });
    }
  };
}
