import type { IModule } from 'angular';
import type { App } from '../app.js';
import { contentEditingHelper } from '../saving/content-editing-helper.js';
import { type ModelState, serverValidationManager } from '../saving/server-validation.js';
import { refuseMissingMembers } from '../services/service.js';

/** Gives old scripts what the editors of Umbraco's own trees save with, which plugins copy for their own. */
export function install(module: IModule, app: App): void {
  for (const [name, create] of Object.entries({ contentEditingHelper, serverValidationManager }))
    module.factory(name, () => refuseMissingMembers(app, name, create(app)));
  module.decorator('formHelper', [
    '$delegate',
    'serverValidationManager',
    (helper: object, manager: { addErrorsForModelState(errors: ModelState): void }) =>
      Object.assign(helper, { handleServerValidation: manager.addErrorsForModelState }),
  ]);
}
