import type { App } from '../app.js';
import { SERVER_ERRORS } from '../services/forms.js';
import type { Service } from '../services/service.js';

/** A server's messages, by the names of their fields. */
export type ModelState = Readonly<Record<string, readonly string[]>>;

/** The part of Umbraco 13's `servervalidationmgr.service.js` that `val-server-field` shows. */
export function serverValidationManager({ $rootScope }: App): Service<'serverValidationManager'> {
  let errors: ModelState = {};
  // `formHelper` sets and clears them too.
  $rootScope.$on(SERVER_ERRORS, (_event, shown: ModelState) => (errors = shown));
  const show = (all: ModelState): void => void $rootScope.$broadcast(SERVER_ERRORS, all);
  return {
    addErrorsForModelState: (added: ModelState) => show({ ...errors, ...added }),
    addFieldError: (name: string, message: string) => show({ ...errors, [name]: [message] }),
    // On 13 this forgets the errors and tells no field.
    clear: () => void (errors = {}),
    // A field has heard of its error as soon as it was added.
    notify() {},
    notifyAndClearAllSubscriptions: () => void (errors = {}),
    reset: () => show({}),
  };
}
