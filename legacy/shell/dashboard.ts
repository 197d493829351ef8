import { callApi } from '../api.js';
import type { Directive, Injector } from '../injector.js';

interface Tab {
  readonly alias: string;
  active?: boolean;
}

interface Dashboard {
  dashboard: { tabs?: Tab[] };
  changeTab(tab: Tab): void;
}

const TEMPLATE = `
  <ng-form name="dashboardForm" val-form-manager>
    <umb-load-indicator ng-if="!dashboard.tabs"></umb-load-indicator>
    <div class="umb-dashboard" data-element="dashboard" ng-if="dashboard.tabs">
      <h1 class="sr-only">Dashboards</h1>
      <div class="umb-dashboard__header" ng-show="dashboard.tabs.length > 1">
        <ul class="umb-tabs-nav" role="tablist">
          <li class="umb-tab" role="presentation" ng-repeat="tab in dashboard.tabs" data-element="tab-{{tab.alias}}"
            ng-class="{'umb-tab--active': tab.active}">
            <button type="button" role="tab" class="btn-reset umb-tab-button" aria-selected="{{!!tab.active}}"
              ng-click="changeTab(tab)">{{tab.label}}</button>
          </li>
        </ul>
      </div>
      <div class="umb-dashboard__content">
        <div ng-repeat="tab in dashboard.tabs" ng-if="tab.active" data-element="tab-content-{{tab.alias}}">
          <div ng-repeat="property in tab.properties"><div ng-include="property.view"></div></div>
        </div>
        <umb-empty-state ng-if="!dashboard.tabs.length" position="center">No plugin has a dashboard in this section.</umb-empty-state>
      </div>
    </div>
  </ng-form>`;

/** A section's dashboards, as tabs. Only the active one exists. */
export const dashboard = (injector: Injector): Directive<Dashboard> => ({
  restrict: 'E',
  template: TEMPLATE,
  link(scope) {
    const { section, dashboard: alias } = injector.get('$routeParams');
    const show = (tab?: Tab): void => {
      for (const other of scope.dashboard.tabs ?? []) other.active = other === tab;
    };

    scope.dashboard = {};
    // As in Umbraco, the new tab shows at once, and the change to the query then builds it a second time.
    scope.changeTab = (tab) => {
      show(tab);
      injector.get('$location').search('dashboard', tab.alias);
    };
    callApi<Tab[]>(injector, 'dashboard/GetDashboard', { section }).then((tabs) => {
      scope.dashboard.tabs = tabs;
      show(tabs.find((tab) => tab.alias === alias) ?? tabs[0]);
    });
  },
});
