import { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl } from '../legacy-plugin.js';
import { ViewElement } from './view-element.js';

const DASHBOARD = `<ng-form name="dashboardForm" val-form-manager umb-guard-changes class="umb-dashboard__content">
  <div ng-include="property.view"></div>
</ng-form>`;

const CONTENT_APP = `<ng-form name="contentForm" val-form-manager umb-edited-content class="umb-dashboard__content form-horizontal">
  <div ng-include="model.view"></div>
</ng-form>`;

/** The element for a dashboard or a workspace view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement {
    declare manifest: { type: string; alias: string; name: string };

    protected openView(): EmbeddedView {
      const { type, alias, name } = this.manifest;
      const view = fileUrl({ folder }, path);
      return new EmbeddedView(
        type === 'dashboard'
          ? {
              template: DASHBOARD,
              scope: { tab: { alias, label: name, active: true }, property: { alias, view } },
            }
          : { template: CONTENT_APP, scope: { model: { alias, name, view, active: true } } },
      );
    }
  };
}
