import type { IModule, IQService, IRootScopeService, IScope } from 'angular';
import type { App } from './app.js';
import type { View } from './views/open-views.js';

type Method = (this: never, ...args: unknown[]) => unknown;

/** The scope at the top of each view. A property on it would not reach the isolate scopes below. */
const viewsByScope = new WeakMap<IScope, View>();

/** Says that code which runs for a scope, or for any below it, is that of a view. */
export function assignScope(scope: IScope, view: View): void {
  viewsByScope.set(scope, view);
}

function viewOf(scope: IScope | null): View | undefined {
  return scope ? (viewsByScope.get(scope) ?? viewOf(scope.$parent)) : undefined;
}

/**
 * A plugin's editors share its services and one digest, so an error does not say whose it is. This carries the
 * view along to whatever its code leaves for later: watches, events, promises and timers.
 */
export function followActingView(module: IModule, app: App): void {
  const bind = (callback: unknown, view: View | undefined): unknown =>
    typeof callback === 'function' && view
      ? function (this: unknown, ...args: unknown[]): unknown {
          return app.views.within(view, () => callback.apply(this, args));
        }
      : callback;

  module.run([
    '$rootScope',
    '$q',
    ($rootScope: IRootScopeService, $q: IQService) => {
      // Each injector has prototypes of its own.
      const scopes = Object.getPrototypeOf($rootScope) as Record<string, Method>;
      const promises = Object.getPrototypeOf($q.resolve()) as Record<string, Method>;
      const { $eval, $evalAsync, $on, $watch } = scopes;
      const { then } = promises;
      const listening = (method: Method): Method =>
        function (this: IScope, subject, listener, ...rest) {
          return Reflect.apply(method, this, [
            subject,
            bind(listener, viewOf(this) ?? app.views.acting),
            ...rest,
          ]);
        };
      Object.assign(scopes, { $on: listening($on!), $watch: listening($watch!) });
      scopes['$eval'] = function (this: IScope, ...args) {
        return app.views.within(viewOf(this), () => Reflect.apply($eval!, this, args));
      };
      scopes['$evalAsync'] = function (this: IScope, work, ...rest) {
        return Reflect.apply($evalAsync!, this, [bind(work, viewOf(this)), ...rest]);
      };
      promises['then'] = function (this: unknown, onValue, onReason, onProgress) {
        const view = app.views.acting;
        const noticeFailure = (reason: unknown): unknown => {
          const cause = app.faults.causeOf(reason);
          if (cause) app.faults.stop(view, cause);
          return typeof onReason === 'function' ? onReason(reason) : $q.reject(reason);
        };
        const callbacks = [onValue, view ? noticeFailure : onReason, onProgress];
        return Reflect.apply(
          then!,
          this,
          callbacks.map((callback) => bind(callback, view)),
        );
      };
    },
  ]);

  for (const name of ['$timeout', '$interval']) {
    module.decorator(name, [
      '$delegate',
      (timer: (...args: unknown[]) => unknown) =>
        Object.assign(
          (work: unknown, ...rest: unknown[]) => timer(bind(work, app.views.acting), ...rest),
          timer,
        ),
    ]);
  }
}
