import type { IFormController, IScope } from 'angular';
import { Service } from './service.js';

interface FormArguments {
  readonly scope: IScope;
  readonly formCtrl?: IFormController;
  readonly action?: string;
  readonly skipValidation?: boolean;
  readonly hasErrors?: boolean;
}

/** `formHelper`: tells the editors in a form that it is being saved, and how that ended. */
export class FormHelper extends Service {
  /** Lets the editors write their values, and tells whether the form may be sent. */
  submitForm({ scope, formCtrl = formOf(scope), action, skipValidation }: FormArguments): boolean {
    scope.$broadcast('formSubmitting', { scope, action });
    scope.$broadcast('formSubmittingFinalPhase', { scope, action });
    return Boolean(skipValidation) || !formCtrl.$invalid;
  }

  resetForm({ scope, formCtrl = formOf(scope), hasErrors }: FormArguments): void {
    if (!hasErrors) formCtrl.$setPristine();
    scope.$broadcast(hasErrors ? 'formSubmittedValidationFailed' : 'formSubmitted', { scope });
  }
}

function formOf(scope: IScope): IFormController {
  for (const name in scope) {
    const value = Reflect.get(scope, name) as Partial<IFormController> | null | undefined;
    if (!name.startsWith('$') && value?.$addControl) return value as IFormController;
  }
  throw new TypeError('formHelper found no form on the scope. Give the form a name, or pass it as formCtrl.');
}
