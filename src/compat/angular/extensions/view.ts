import { EmbeddedView } from '../../../angular/embedded-view.js';
import { requestContext } from '../../../context/request-context.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import type { Unsubscribe } from '../../../services/observed.js';
import { fileUrl } from '../angular-plugin.js';
import { RunningContentApp } from './running-content-app.js';
import { type Closing, ViewElement } from './view-element.js';

const DASHBOARD = `<ng-form name="dashboardForm" val-form-manager umb-guard-changes class="umb-dashboard__content">
  <div ng-include="property.view"></div>
</ng-form>`;

/** The element for a dashboard or a workspace view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement {
    declare manifest: { type: string; alias: string; name: string };
    #dashboard: EmbeddedView | undefined;
    #app: RunningContentApp | undefined;
    #stopFollowing: Unsubscribe | undefined;

    protected openView(): EmbeddedView {
      const { type, alias, name } = this.manifest;
      const view = fileUrl({ folder }, path);
      if (type === 'dashboard') {
        this.#dashboard = new EmbeddedView({
          template: DASHBOARD,
          scope: { tab: { alias, label: name, active: true }, property: { alias, view } },
        });
        return this.#dashboard;
      }
      const place = requestContext(this, savedPropertyContext)?.value;
      this.#app = RunningContentApp.for(
        { alias, name, view, active: true },
        place?.value,
        this.parentElement!,
      );
      this.#stopFollowing = place?.subscribe(() => this.restart('leave'));
      return this.#app.view;
    }

    protected override closeView(how: Closing): void {
      this.#stopFollowing?.();
      this.#dashboard?.end();
      this.#app?.[how]();
    }
  };
}
