import type { IModule, IScope } from 'angular';
import type { App } from './app.js';
import { UnsupportedError } from './unsupported-error.js';

/** The errors with which AngularJS says that a service, filter, controller or view does not exist. */
const SOMETHING_MISSING = /^\[\$(injector:unpr|controller:ctrlreg|templateRequest:tpload|compile:ctreq)\]/;

/** A needless `$apply`, which many plugins have. The digest that is running does its work. */
const HARMLESS = /^\[\$rootScope:inprog\]/;

type Instantiate = (
  source: unknown,
  locals?: { $element?: JQLite },
  later?: boolean,
  alias?: string,
) => unknown;

/** A controller whose bindings are set before its constructor is called. */
type Pending = (() => unknown) & { instance: unknown };

/**
 * Shows what is missing, and controllers that cannot start. A view's other errors go to the console, as they did on
 * 8-13. Any of them stops a property editor.
 */
export function registerErrorHandling(module: IModule, app: App): void {
  module.value('$exceptionHandler', (error: unknown, cause?: string): void => {
    const isMissing =
      error instanceof UnsupportedError ||
      error instanceof ReferenceError ||
      (error instanceof Error && SOMETHING_MISSING.test(error.message));
    const view = app.views.throwerOf(error);
    if (isMissing) app.report(error, view);
    else console.error(error, ...(cause ? [cause] : []));
    if (view && error instanceof Error && !HARMLESS.test(error.message))
      app.faults.stop(view, isMissing ? undefined : error);
  });

  module.decorator('$controller', [
    '$delegate',
    (instantiate: Instantiate) => containingFailure(app, instantiate),
  ]);

  // A second directive of this name, as AngularJS's own shows nothing at all for a view that does not load.
  module.directive('ngInclude', () => ({
    priority: 400,
    link(scope: IScope, element: JQLite) {
      scope.$on('$includeContentError', (event, url: string) => {
        if (event.targetScope !== scope || event.defaultPrevented) return;
        event.preventDefault();
        app.fail(
          new Error(`The view ${url} could not be loaded. Check its path, and that it is the plugin's own.`),
          element[0],
        );
      });
    },
  }));
}

/**
 * A controller that cannot start would stop the rest of its template from being linked. And as several editors
 * start at once, only here is it known which of them an error belongs to.
 */
function containingFailure(app: App, instantiate: Instantiate): Instantiate {
  return (source, locals, later, alias) => {
    const node = locals?.$element?.[0];
    // A plugin that calls $controller itself gets its own errors.
    if (!later || !node) return instantiate(source, locals, later, alias);

    function attempt<T>(step: () => T, fallback: () => T): T {
      try {
        return app.views.within(node, step);
      } catch (error) {
        app.fail(error, node);
        // Its fields and buttons would look as though they worked. The blocks in a slot still do work.
        if (node instanceof Element && !node.matches('slot, :has(slot, [part=area-container])'))
          node.toggleAttribute('inert', true);
        return fallback();
      }
    }
    const prepare = (controller: unknown) => () => instantiate(controller, locals, true, alias) as Pending;
    const start = attempt(
      prepare(source),
      prepare(function Missing() {}),
    );
    return Object.assign(() => attempt(start, () => start.instance), start);
  };
}
