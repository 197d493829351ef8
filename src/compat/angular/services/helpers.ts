import type moment from 'moment';
import { deepActiveElement } from '../../../dom/focus.js';
import type { App } from '../app.js';
import { UnsupportedError } from '../unsupported-error.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import { CORE_EVENT, EVENTS } from '../supported.js';
import type { Service } from './service.js';

/**
 * Events on the root scope, as in Umbraco 13's `events.service.js`. Listening for a core event that is never
 * raised here is reported.
 */
export const eventsService = (app: App): Service<'eventsService'> => ({
  emit(name: string, args: unknown) {
    app.$rootScope.$emit(name, args);
  },
  on(name: string, listener: () => void) {
    if (CORE_EVENT.test(name) && !(EVENTS as readonly string[]).includes(name))
      app.report(new UnsupportedError(`The event "${name}"`));
    return app.$rootScope.$on(name, listener);
  },
  unsubscribe(stop: unknown) {
    if (typeof stop === 'function') stop();
  },
});

/** Remembers an element, to give it the focus again. Imitates Umbraco 13's `focus.service.js`. */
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

/** The part of Umbraco 13's `iconhelper.service.js` that deals with outdated names of icons. */
export const iconHelper = (): Service<'iconHelper'> => ({
  isLegacyIcon,
  convertFromLegacyIcon: (icon?: string) => (isLegacyIcon(icon) ? 'icon-document' : icon),
});

/** Splits a UDI such as `umb://document/<id>`. Imitates Umbraco 13's `udiParser.service.js`. */
export const udiParser = (): Service<'udiParser'> => ({
  parse(udi: unknown) {
    const [, entityType, value = null] = /^umb:\/\/([^/]+)(?:\/(.+))?$/.exec(String(udi)) ?? [];
    return entityType ? { entityType, value, toString: () => udi } : null;
  },
});

/**
 * Imitates the library angular-local-storage, which Umbraco 13 loads. Keys have the same prefix, so what a plugin
 * stored before the upgrade is still there.
 */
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
      localStorage.setItem(PREFIX + key, oldWindow.angular.toJson(value ?? null));
      return true;
    },
    remove: (...keys: string[]) => keys.forEach((key) => localStorage.removeItem(PREFIX + key)),
    keys: () =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(PREFIX))
        .map((key) => key.slice(PREFIX.length)),
  };
}

/**
 * Imitates `dateHelper` in Umbraco 13's `util.service.js`. The build adds moment to a plugin that names this
 * service. A date with no offset is taken as UTC, which is what 14+ send.
 */
export function dateHelper(): Service<'dateHelper'> {
  const parse = (globalThis as unknown as { moment: typeof moment }).moment;
  return {
    convertToLocalMomentTime: (date: string, serverOffset = 0) =>
      parse.utc(date).subtract(serverOffset, 'minutes').local(),
    getLocalDate: (date: string | undefined, culture: string, format?: string) =>
      date ? parse.utc(date).local().locale(culture).format(format) : undefined,
  };
}
