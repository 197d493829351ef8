import type { App } from '../app.js';
import type { SERVICES } from '../supported.js';

/** A service that supported.ts lists. */
export type ServiceName = keyof typeof SERVICES;

/** Exactly the members that supported.ts lists. One too few or too many does not compile. */
export type Service<Name extends ServiceName> = (typeof SERVICES)[Name] extends readonly (infer Member extends
  string)[]
  ? Record<Member, unknown>
  : object;

/** Members that AngularJS, promises and JSON test for on any object, to learn what it is. They must stay undefined. */
const PROBES = /^(\$|then$|toJSON$|window$|length$|nodeName$|prop$|forEach$|children$)/;

/** Wraps a service so that calling a member it lacks reports `name.member()` as unsupported, and throws. */
export function refuseMissingMembers<T extends object>(app: App, name: string, service: T): T {
  return new Proxy(service, {
    get: (target, member, receiver): unknown =>
      member in target || typeof member === 'symbol' || PROBES.test(member)
        ? Reflect.get(target, member, receiver)
        : () => app.refuse(`${name}.${member}()`),
  });
}
