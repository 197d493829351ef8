import type { IFormController, IScope } from 'angular';
import type { App } from '../app.js';
import type { Definition } from './directive.js';

/** Gives a test of whether the user has changed a form. What a controller dirties as it starts does not count. */
export function watchEdits(element: Element, form: IFormController): () => boolean {
  let isUsed = false;
  function onUse(): void {
    if (!isUsed) form.$setPristine();
    isUsed = true;
  }
  for (const type of ['pointerdown', 'keydown', 'input'])
    element.addEventListener(type, onUse, { capture: true, once: true });
  return () => isUsed && form.$dirty;
}

/** Asks before the user leaves edits behind, for as long as a scope lasts. */
export function askBeforeLeaving(app: App, scope: IScope, isEdited: () => boolean): void {
  scope.$on('$destroy', app.services.navigation.guard(isEdited));
}

/** Asks before the user leaves a dashboard whose form is dirty (valformmanager.directive.js). */
export const guardChanges = (app: App): Definition => ({
  restrict: 'A',
  require: 'form',
  link(scope: IScope, element, _, form: IFormController) {
    askBeforeLeaving(app, scope, watchEdits(element[0]!, form));
  },
});
