import type { IFormController, IScope } from 'angular';
import { messageOf } from '../../../dom/problem.js';
import type { App } from '../app.js';
import { lookUp } from './localization.js';
import { showNotificationsIn } from './notifications.js';
import type { Service } from './service.js';

interface Submission {
  scope: IScope;
  formCtrl?: IFormController;
  action?: string;
  skipValidation?: boolean;
  hasErrors?: boolean;
}

/** The scope event that carries a server's `ModelState` to the `val-server-field` inputs. An empty one clears them. */
export const SERVER_ERRORS = 'umbServerErrors';

const isForm = (value: unknown): value is IFormController =>
  value instanceof Object && '$addControl' in value;

/** The form published on the scope, or on the nearest scope that it inherits from. */
function getCurrentForm(scope: IScope): IFormController | null {
  for (let owner: object | null = scope; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    const form = Object.entries(owner).find(([name, value]) => !name.startsWith('$') && isForm(value));
    if (form) return form[1] as IFormController;
  }
  return null;
}

function formOf({ scope, formCtrl }: Submission): IFormController {
  const form = formCtrl ?? getCurrentForm(scope);
  if (!form)
    throw new Error('formHelper found no form on the scope. Give the form a name, or pass it as formCtrl.');
  return form;
}

/** Lets every editor under the scope put its value in its model. */
export function announceSubmit(scope: IScope, action?: string): void {
  for (const phase of ['formSubmitting', 'formSubmittingFinalPhase'])
    scope.$broadcast(phase, { scope, action });
}

/** Submits and resets a form, and tells the editors in it. Imitates Umbraco 13's `formhelper.service.js`. */
export const formHelper = (app: App): Omit<Service<'formHelper'>, 'handleServerValidation'> => ({
  submitForm(submission: Submission) {
    const form = formOf(submission);
    app.$rootScope.$broadcast(SERVER_ERRORS, {});
    announceSubmit(submission.scope, submission.action);
    form.$setSubmitted();
    if (submission.skipValidation || !form.$invalid) return true;
    app.views.inUse?.querySelector<HTMLElement>(':is(input, select, textarea).ng-invalid')?.focus();
    return false;
  },
  resetForm(submission: Submission) {
    const { scope, hasErrors } = submission;
    const form = formOf(submission);
    form.$setPristine();
    form.$setUntouched();
    scope.$broadcast(hasErrors ? 'formSubmittedValidationFailed' : 'formSubmitted', { scope });
  },
  showNotifications: (answer: unknown) => showNotificationsIn(app, answer),
  handleError(error: { status?: number; data?: { ModelState?: object } }) {
    if (error.status === 400) app.$rootScope.$broadcast(SERVER_ERRORS, error.data?.ModelState ?? {});
    else app.services.notifications.show({ level: 'error', message: messageOf(error) });
  },
});

/** Finds forms and starts digests. Imitates Umbraco 13's `angularhelper.service.js`. */
export const angularHelper = (app: App): Service<'angularHelper'> => ({
  getCurrentForm,
  hasForm: (scope: IScope) => !!getCurrentForm(scope),
  getNullForm: ($name: string) => ({
    $name,
    $addControl() {},
    $removeControl() {},
    $setValidity() {},
    $setDirty() {},
    $setPristine() {},
  }),
  rejectedPromise: (reason: unknown) => app.$q.reject(reason),
  safeApply: (scope: IScope, change?: () => void) =>
    app.$rootScope.$$phase ? change?.() : scope.$apply(() => change?.()),
});

/** The message for an invalid form whose editor has given none. */
export const problemOf = (app: App, { $error }: IFormController): string =>
  $error['required']
    ? lookUp(app, 'validation_invalidEmpty', 'A value is required')
    : 'The value is not valid';
