import type { INgModelController, IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { SERVER_ERRORS } from '../services/forms.js';
import { FORM_MANAGED } from '../services/router.js';
import type { Directives } from './directive.js';
import type { PropertyController } from './properties.js';

type Verdict = { isValid: boolean; errorKey: string; errorMsg: string };

/** Calls back when a submit starts or stops showing errors, and at once with `false`. */
function onValidationShown(scope: IScope, show: (isShown: boolean) => void): void {
  show(false);
  scope.$on('formSubmitting', () => show(true));
  scope.$on('formSubmitted', () => show(false));
}

/** The directives that show and gather a form's errors (common/directives/validation). */
export const VALIDATION: Directives<
  'show-validation-on-submit' | 'val-form-manager' | 'val-property-validator' | 'val-server-field'
> = {
  'val-form-manager': () => ({
    restrict: 'A',
    // Plugins' directives require it by name.
    controller: function ValFormManager(): void {},
    link(scope: IScope, element) {
      onValidationShown(scope, (isShown) => element.toggleClass('show-validation', isShown));
      scope.$emit(FORM_MANAGED, element);
    },
  }),

  'show-validation-on-submit': () => ({
    restrict: 'A',
    link: (scope: IScope, element) =>
      onValidationShown(scope, (isShown) => element.toggleClass('-before-submit', !isShown)),
  }),

  'val-property-validator': () => ({
    restrict: 'A',
    require: ['ngModel', '?^umbProperty'],
    link(scope: IScope, _, attributes, [model, property]: [INgModelController, PropertyController | null]) {
      const judge = (): Verdict | undefined =>
        (evaluateAttribute(scope, attributes, 'valPropertyValidator') as (() => Verdict) | undefined)?.();
      scope.$watchCollection<Verdict | undefined>(judge, (verdict) => {
        if (!verdict) return;
        model.$setValidity(verdict.errorKey, verdict.isValid);
        property?.setPropertyError(verdict.isValid ? null : verdict.errorMsg);
      });
    },
  }),

  'val-server-field': () => ({
    restrict: 'A',
    require: 'ngModel',
    link(scope: IScope, _, attributes, model: INgModelController & { errorMsg?: string }) {
      function setError(message?: string): void {
        model.errorMsg = message;
        model.$setValidity('valServerField', !message);
      }
      scope.$on(SERVER_ERRORS, (_event, errors: Record<string, string[]>) =>
        setError(errors[attributes['valServerField'] as string]?.[0]),
      );
      model.$viewChangeListeners.push(() => setError());
    },
  }),
};
