import type { User } from '../../../services/current-user.js';
import { formatTerm, type Localization } from '../../../services/localization.js';
import { ChangeNotifier, type Observed } from '../../../services/observed.js';
import { type TextsByArea, type Injector, umbracoService } from '../umbraco.js';

/**
 * Texts from Umbraco's dictionary. It is read directly, as Umbraco's own look-up is asynchronous and HTML-escapes
 * its arguments (localization.service.js).
 */
export function createLocalization(injector: Injector, user: Observed<User | undefined>): Localization {
  const service = umbracoService(injector, 'localizationService');
  const events = umbracoService(injector, 'eventsService');
  const changes = new ChangeNotifier();
  let dictionary: TextsByArea = {};

  const use = (loaded: TextsByArea): void => {
    dictionary = loaded;
    changes.notify();
  };
  const load = (): void => {
    service.initLocalizedResources().then(use, console.warn);
  };
  events.on<TextsByArea>('localizationService.updated', (_, loaded) => use(loaded));
  // A login marks the dictionary as stale, and nothing loads it again until somebody asks (localization.service.js).
  events.on('app.authenticated', load);
  user.subscribe(() => changes.notify());
  load();

  return {
    get language() {
      return user.value?.language ?? 'en-us';
    },
    term: (key, ...args) => formatTerm(key, lookUp(dictionary, key), args),
    subscribe: (listener) => changes.subscribe(listener),
  };
}

/** Any underscore may be the one between area and alias, as it may on Umbraco 14+. */
function lookUp(dictionary: TextsByArea, key: string): string | undefined {
  return [...key.matchAll(/_/g)]
    .map(({ index }) => dictionary[key.slice(0, index)]?.[key.slice(index + 1)])
    .find((text) => typeof text === 'string');
}
