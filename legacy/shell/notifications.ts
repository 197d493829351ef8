import type { Directive, Injector } from '../injector.js';
import { major } from '../server-variables.js';
import type { Toast } from '../services/notifications.js';

interface Notifications {
  toasts(): readonly Toast[];
  remove(index: number): void;
}

/** Shows the toasts of `notificationsService`. */
export const umbNotifications = (injector: Injector): Directive<Notifications> => ({
  restrict: 'E',
  scope: {},
  template: `
    <section class="umb-notifications" id="umb-notifications-wrapper" aria-label="Notifications">
      <ul class="umb-notifications__notifications" aria-live="assertive" aria-relevant="additions">
        <li class="umb-notifications__notification alert alert-{{notification.type}}" ng-repeat="notification in toasts()">
          <div ng-if="notification.view" ng-include="notification.view"></div>
          <div ng-if="notification.headline">
            <a ng-href="{{notification.url}}">
              <strong ng-bind="notification.headline"></strong> <span ng-bind-html="notification.message"></span>
            </a>
          </div>
          <button type="button" class="close" aria-label="Dismiss" ng-click="remove($index)">&times;</button>
        </li>
      </ul>
    </section>`,
  link(scope) {
    const service = injector.get('notificationsService');
    const firstList = service.getCurrent();
    // Umbraco 8 goes on showing the list that `removeAll` has replaced.
    scope.toasts = () => (major() === 8 ? firstList : service.getCurrent());
    scope.remove = (index) => service.remove(index);
  },
});
