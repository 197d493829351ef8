import type { IScope } from 'angular';
import { EmbeddedView } from '../../../angular/embedded-view.js';
import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import type { App } from '../../../compat/angular/app.js';
import { APP_SERVICE } from '../../../compat/angular/services/router.js';
import { ViewElement } from '../../../compat/angular/views/view-element.js';
import { requireContext } from '../../../context/request-context.js';
import { navigationContext } from '../../../services/navigation.js';
import { startRouter } from './angular-router.js';
import { guardManagedForms } from './managed-forms.js';
import { forwardShortcuts } from './page-shortcuts.js';
import type { RoutedMeta } from './route-params.js';
import { addRoutedStyles } from './styles.js';

/** What Umbraco 13 puts around a routed view (routes.js). The controller is the one on the scope. */
const TEMPLATE = `<div class="umb-editor umb-routed-view" ng-controller="$routeController">
  <div ng-include="templateUrl"></div>
</div>`;

/** The element for a routed view whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  addRoutedStyles(folder);
  return class extends ViewElement {
    declare manifest: { meta: RoutedMeta };

    override connectedCallback(): void {
      super.connectedCallback();
      this.style.height = '100%';
    }

    protected openView(): EmbeddedView {
      const { meta } = this.manifest;
      const navigation = requireContext(this, navigationContext);
      function RouteController(scope: IScope, app: App, element: JQLite): void {
        startRouter(app, scope, meta);
        guardManagedForms(app, scope, navigation);
        forwardShortcuts(app, scope, element[0]!);
      }
      const $routeController = ['$scope', APP_SERVICE, '$element', RouteController];
      const view = new EmbeddedView({
        template: TEMPLATE,
        scope: { $routeController, templateUrl: fileUrl({ folder }, path) },
      });
      view.anchor.style.cssText = 'display:flex;flex-direction:column;height:100%';
      return view;
    }
  };
}
