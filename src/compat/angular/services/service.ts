import type { App } from '../app.js';
import type { SERVICES } from '../supported.js';

export type ServiceName = keyof typeof SERVICES;

/** Exactly the members that supported.ts lists. One too few or too many does not compile. */
export type Service<Name extends ServiceName> = (typeof SERVICES)[Name] extends readonly (infer Member extends
  string)[]
  ? Record<Member, unknown>
  : object;

/** What AngularJS, promises and JSON look for on any object. */
const PROBES = /^(\$|then$|toJSON$|window$|length$|nodeName$|prop$|forEach$|children$)/;

/** Makes a call of any member that `service` lacks say so by name. */
export function refusingTheRest<T extends object>(app: App, name: string, service: T): T {
  return new Proxy(service, {
    get: (target, member, receiver): unknown =>
      member in target || typeof member === 'symbol' || PROBES.test(member)
        ? Reflect.get(target, member, receiver)
        : () => app.refuse(`${name}.${member}()`),
  });
}
