import type { IRootScopeService } from 'angular';

type Callable = (...args: unknown[]) => unknown;
type Wrap = <T>(service: T) => T;

const wrappers = new WeakMap<IRootScopeService, Wrap>();

/**
 * Returns a view of a service whose calls and assignments are followed by a digest, since Lit code
 * runs outside one. A service always gets the same view, and its methods see the real `this`.
 */
export function digesting<T>(service: T, $rootScope: IRootScopeService): T {
  if (!wrappers.has($rootScope)) wrappers.set($rootScope, createWrapper($rootScope));
  return wrappers.get($rootScope)!(service);
}

function createWrapper($rootScope: IRootScopeService): Wrap {
  const views = new WeakMap<object, object>();
  const originals = new WeakMap<object, unknown>();
  // $evalAsync joins a running digest, and otherwise starts one for all the calls of this tick.
  const digest = (): void => $rootScope.$evalAsync();

  const handler: ProxyHandler<object> = {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      if (!own || own.writable || own.configurable) return wrap(value);
      // A proxy may not replace a frozen member. The call that follows still precedes the digest.
      digest();
      return value;
    },
    set(target, key, value) {
      digest();
      return Reflect.set(target, key, value);
    },
    apply(target, self: object, args: unknown[]) {
      digest();
      const result = (target as Callable).apply(originals.get(self) ?? self, args);
      return result instanceof Promise ? result.finally(digest) : result;
    },
  };

  function wrap<T>(value: T): T {
    if (Object(value) !== value) return value;
    const original = value as object;
    if (!views.has(original)) {
      const view = new Proxy(original, handler);
      views.set(original, view);
      originals.set(view, original);
    }
    return views.get(original) as T;
  }
  return wrap;
}
