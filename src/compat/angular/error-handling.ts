import type { IModule } from 'angular';
import { type App, UnsupportedError } from './app.js';

/** The errors with which AngularJS says that a service, filter, controller or view does not exist. */
const SOMETHING_MISSING = /^\[\$(injector:unpr|controller:ctrlreg|templateRequest:tpload|compile:ctreq)\]/;

type Instantiate = (
  source: unknown,
  locals?: { $element?: JQLite },
  later?: boolean,
  alias?: string,
) => unknown;

/** Shows what is missing, and controllers that cannot start. A view's other errors go to the console, as they did. */
export function registerErrorHandling(module: IModule, app: App): void {
  module.value('$exceptionHandler', (error: unknown, cause?: string): void => {
    const isMissing =
      error instanceof UnsupportedError ||
      error instanceof ReferenceError ||
      (error instanceof Error && SOMETHING_MISSING.test(error.message));
    if (isMissing) app.report(error);
    else console.error(error, ...(cause ? [cause] : []));
  });

  // Several editors start at once, and only here is it known which of them an error belongs to.
  module.decorator('$controller', [
    '$delegate',
    (instantiate: Instantiate): Instantiate =>
      (source, locals, later, alias) => {
        function reporting<T>(step: () => T): T {
          try {
            return app.within(locals?.$element?.[0], step);
          } catch (error) {
            if (locals?.$element) app.report(error, locals.$element[0]);
            throw error;
          }
        }
        const result = reporting(() => instantiate(source, locals, later, alias));
        return later ? Object.assign(() => reporting(result as () => unknown), result) : result;
      },
  ]);
}
