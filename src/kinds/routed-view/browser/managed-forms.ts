import type { IFormController, IScope } from 'angular';
import type { App } from '../../../compat/angular/app.js';
import { watchEdits } from '../../../compat/angular/directives/guard-changes.js';
import { FORM_MANAGED } from '../../../compat/angular/services/router.js';
import type { Navigation } from '../../../services/navigation.js';

/** Asks before the user leaves a dirty form that has `val-form-manager` (valformmanager.directive.js). */
export function guardManagedForms(app: App, viewScope: IScope, navigation: Navigation): void {
  const params = app.injector.get<{ create?: unknown }>('$routeParams');
  viewScope.$on(FORM_MANAGED, ({ targetScope: scope }, element: JQLite) => {
    const form = element.controller('form') as IFormController | undefined;
    if (!form) return;
    const isEdited = watchEdits(element[0]!, form);
    // A view goes to a new item's own route once it has saved it, and need not reset its form first.
    let isSavingNewItem = false;
    scope.$on('formSubmitting', () => {
      isSavingNewItem = !!params.create;
    });
    scope.$on(
      '$destroy',
      navigation.guard(() => isEdited() && !isSavingNewItem),
    );
  });
}
