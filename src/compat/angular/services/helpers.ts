import type moment from 'moment';
import { deepActiveElement } from '../../../dom/focus.js';
import { type App, UnsupportedError } from '../app.js';
import { page } from '../page.js';
import { CORE_EVENT, EVENTS } from '../supported.js';
import type { Service } from './service.js';

export const eventsService = (app: App): Service<'eventsService'> => ({
  emit: (name: string, args: unknown) => void app.$rootScope.$emit(name, args),
  on(name: string, listener: () => void) {
    if (CORE_EVENT.test(name) && !(EVENTS as readonly string[]).includes(name))
      app.report(new UnsupportedError(`The event "${name}"`));
    return app.$rootScope.$on(name, listener);
  },
  unsubscribe: (stop: unknown) => void (typeof stop === 'function' && stop()),
});

export function focusService(): Service<'focusService'> {
  let last: WeakRef<HTMLElement> | undefined;
  return {
    rememberFocus() {
      const element = deepActiveElement();
      last = element && new WeakRef(element);
    },
    getLastKnownFocus: () => last?.deref() ?? null,
    focusLastKnownFocus: () => last?.deref()?.focus(),
  };
}

/** The names of Umbraco 6's sprites, such as `.sprTreeDoc`, have no icons any more. */
const isLegacyIcon = (icon?: string): boolean => !!icon?.startsWith('.');

export const iconHelper = (): Service<'iconHelper'> => ({
  isLegacyIcon,
  convertFromLegacyIcon: (icon?: string) => (isLegacyIcon(icon) ? 'icon-document' : icon),
});

export const udiParser = (): Service<'udiParser'> => ({
  parse(udi: unknown) {
    const [, entityType, value = null] = /^umb:\/\/([^/]+)(?:\/(.+))?$/.exec(String(udi)) ?? [];
    return entityType ? { entityType, value, toString: () => udi } : null;
  },
});

/** It has the prefix that it had, so what a plugin stored before the upgrade is still there. */
export function localStorageService(): Service<'localStorageService'> {
  const PREFIX = 'ls.';
  return {
    isSupported: true,
    get(key: string) {
      const text = localStorage.getItem(PREFIX + key);
      try {
        return text === null ? null : (JSON.parse(text) as unknown);
      } catch {
        return text;
      }
    },
    set(key: string, value: unknown) {
      localStorage.setItem(PREFIX + key, page.angular.toJson(value ?? null));
      return true;
    },
    remove: (...keys: string[]) => keys.forEach((key) => localStorage.removeItem(PREFIX + key)),
    keys: () =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => key.slice(PREFIX.length)),
  };
}

/** The build adds moment to a plugin that names this service. A date with no offset is taken as UTC, as 14+ sends. */
export function dateHelper(): Service<'dateHelper'> {
  const parse = (globalThis as unknown as { moment: typeof moment }).moment;
  return {
    convertToLocalMomentTime: (date: string, serverOffset = 0) =>
      parse.utc(date).subtract(serverOffset, 'minutes').local(),
    getLocalDate: (date: string | undefined, culture: string, format?: string) =>
      date ? parse.utc(date).local().locale(culture).format(format) : undefined,
  };
}
