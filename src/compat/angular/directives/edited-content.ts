import type { IFormController, IScope } from 'angular';
import type { SaveAction } from '../../../services/editing/saving.js';
import { assignScope } from '../acting-view.js';
import type { App } from '../app.js';
import { announceSubmit } from '../services/forms.js';
import { followFirstSave, moveView } from '../views/follow-item.js';
import type { Definition } from './directive.js';
import { askBeforeLeaving, watchEdits } from './guard-changes.js';

/** The AngularJS side of a content app. */
export interface ContentAppForm {
  /** Whether the user has changed anything since it opened or the item was last saved. */
  isEdited(): boolean;
  /** Shows a change to `model`. */
  refresh(): void;
  submit(action: SaveAction): void;
  submitted(isSaved: boolean): void;
  /** Says that the view is now under another extension root. */
  moveTo(root: HTMLElement): void;
}

/** What runs a content app's view. */
export interface ContentAppHost {
  /** Whether it takes part in the item's saves. Umbraco then asks before edits are left. */
  readonly hearsSaves: boolean;
  /** Set by the view. */
  form?: ContentAppForm;
}

/** Gives a content app what the content editor's scope and form gave it on 8-13 (edit.controller.js). */
export const editedContent = (app: App): Definition => ({
  restrict: 'A',
  require: 'form',
  link(scope: IScope & { host: ContentAppHost }, element, _, form: IFormController) {
    const view = app.views.around(element[0])!;
    const content = app.edited.current;
    const isEdited = watchEdits(element[0]!, form);
    assignScope(scope, view);
    Object.assign(scope, { content, variantContent: content?.variants?.find(({ active }) => active) });
    if (!scope.host.hearsSaves) askBeforeLeaving(app, scope, isEdited);

    scope.host.form = {
      isEdited,
      refresh: () => scope.$evalAsync(),
      submit(action) {
        scope.$apply(() => form.$commitViewValue());
        scope.$apply(() => announceSubmit(scope, action));
      },
      submitted(isSaved) {
        if (isSaved) form.$setPristine();
        if (isSaved) followFirstSave(app, view);
        scope.$apply(() =>
          scope.$broadcast(isSaved ? 'formSubmitted' : 'formSubmittedValidationFailed', { scope }),
        );
      },
      moveTo(root) {
        moveView(app, view, root);
      },
    };
  },
});
