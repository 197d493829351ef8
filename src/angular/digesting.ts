import type { IRootScopeService } from 'angular';

type Callable = (...args: unknown[]) => unknown;
type Wrap = <T>(service: T) => T;

const wrappers = new WeakMap<IRootScopeService, Wrap>();

/**
 * Returns a proxy of a service whose calls and assignments are followed by a digest, since Lit code
 * runs outside one. A service always gets the same proxy, and its methods see the real `this`.
 */
export function digesting<T>(service: T, $rootScope: IRootScopeService): T {
  if (!wrappers.has($rootScope)) wrappers.set($rootScope, createWrapper($rootScope));
  return wrappers.get($rootScope)!(service);
}

function createWrapper($rootScope: IRootScopeService): Wrap {
  const proxies = new WeakMap<object, object>();
  const originals = new WeakMap<object, unknown>();
  // $evalAsync joins a running digest, and otherwise starts one for all the calls of this tick.
  const digest = (): void => $rootScope.$evalAsync();

  const handler: ProxyHandler<object> = {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const own = Reflect.getOwnPropertyDescriptor(target, key);
      const isFrozen = own && !own.writable && !own.configurable;
      if (!isFrozen) return wrap(value);
      // A proxy must return a frozen method as it is. So the digest is scheduled now, and runs after the call.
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
    const isPrimitive = Object(value) !== value;
    if (isPrimitive) return value;
    const original = value as object;
    if (!proxies.has(original)) {
      const proxy = new Proxy(original, handler);
      proxies.set(original, proxy);
      originals.set(proxy, original);
    }
    return proxies.get(original) as T;
  }
  return wrap;
}
