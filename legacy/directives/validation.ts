import type { IFormController, INgModelController } from 'angular';
import { evaluateAttribute } from '../../src/angular/evaluate-attribute.js';
import type { Directive, Injector } from '../injector.js';
import { addressOf, changesRoute } from '../routing.js';

const PRISTINE_MILLISECONDS = 1000;

/** Shows validation once a form has been submitted, and asks before a route change discards its changes. */
export const valFormManager = (injector: Injector): Directive<object, IFormController> => ({
  restrict: 'A',
  require: 'form',
  link(scope, element, _attributes, form) {
    const editors = injector.get('editorService');
    let isDiscarded = false;

    scope.$on('formSubmitting', () => element.addClass('show-validation'));
    scope.$on('formSubmitted', () => element.removeClass('show-validation'));
    // As in Umbraco, this also forgets what the user has typed in the first second.
    injector.get('$timeout')(() => form.$setPristine(), PRISTINE_MILLISECONDS);

    const stop = injector
      .get('$rootScope')
      .$on('$locationChangeStart', (event, next: string, current: string) => {
        const hasChanges = form.$dirty || editors.getNumberOfEditors() > 0;
        if (isDiscarded || !hasChanges || !changesRoute(addressOf(current), addressOf(next))) return;
        event.preventDefault();
        askToDiscard(injector, () => {
          isDiscarded = true;
          editors.closeAll();
          injector.get('$location').url(addressOf(next));
        });
      });
    scope.$on('$destroy', stop);
  },
});

function askToDiscard(injector: Injector, discard: () => void): void {
  const overlays = injector.get('overlayService');
  const keys = ['prompt_unsavedChanges', 'prompt_unsavedChangesWarning'];
  injector
    .get('localizationService')
    .localizeMany(keys)!
    .then(([title, content]) =>
      overlays.open({
        title,
        content,
        disableBackdropClick: true,
        disableEscKey: true,
        submitButtonLabelKey: 'prompt_stay',
        closeButtonLabelKey: 'prompt_discardChanges',
        submit: () => overlays.close(),
        close() {
          overlays.close();
          discard();
        },
      }),
    );
}

/** As in Umbraco, it fails on an element without `ng-messages`. */
export const showValidationOnSubmit = (): Directive => ({
  restrict: 'A',
  require: 'ngMessages',
  link(scope, element) {
    element.toggleClass('ng-hide', !element[0]!.closest('.show-validation'));
    scope.$on('formSubmitting', () => element.removeClass('ng-hide'));
    scope.$on('formSubmitted', () => element.addClass('ng-hide'));
  },
});

interface Verdict {
  readonly isValid?: boolean;
  readonly errorKey?: string;
  readonly errorMsg?: string;
}

type Controllers = [INgModelController, { setPropertyError(message: string): void } | null];

/** Validates a property with a function of its editor's, on each change and before a save. */
export const valPropertyValidator = (): Directive<object, Controllers> => ({
  restrict: 'A',
  require: ['ngModel', '?^umbProperty'],
  link(scope, _element, attributes, [model, property]) {
    function validate(): void {
      const judge = evaluateAttribute(scope, attributes, 'valPropertyValidator') as (
        value: unknown,
      ) => Verdict;
      const { isValid, errorKey, errorMsg } = judge(model.$viewValue);
      if (isValid === undefined || !errorKey || !errorMsg) {
        throw new TypeError(
          'A val-property-validator must return isValid, errorKey and errorMsg, even when valid.',
        );
      }
      model.$setValidity(errorKey, isValid);
      property?.setPropertyError(isValid ? '' : errorMsg);
    }
    scope.$watch(() => model.$viewValue, validate, true);
    scope.$on('formSubmitting', validate);
  },
});
