import { umbLocalizationRegistry } from '@umbraco-cms/backoffice/localization';
import { formatTerm, type Localization } from '../../../services/localization.js';
import { ChangeNotifier } from '../../../services/observed.js';
import type { UmbracoElement } from '../umbraco.js';

export function createLocalization(root: UmbracoElement): Localization {
  const changes = new ChangeNotifier();
  let language = root.localize.lang();
  // Umbraco's controller asks its host to render whenever a text that it has looked up changes.
  root.addController({ hostUpdated: () => changes.notify() });
  root.observe(
    umbLocalizationRegistry.currentLanguage,
    (current) => {
      language = current.toLowerCase();
      root.requestUpdate();
    },
    Symbol(),
  );

  return {
    get language() {
      return language;
    },
    term(key, ...args) {
      // The placeholders are filled here, as 14 skips 0 and ''. A text may also be a function of its arguments.
      const text = args.length > 0 ? withPlaceholders(root, key) : undefined;
      if (text) return formatTerm(key, text, args);
      // Umbraco's dictionaries inherit from Object, so a key such as "constructor" is found.
      return key in Object.prototype ? key : root.localize.term(key, ...args) || key;
    },
    subscribe: (listener) => changes.subscribe(listener),
  };
}

function withPlaceholders(root: UmbracoElement, key: string): string | undefined {
  try {
    const text = root.localize.term(key);
    return /%\d+%|\{\d+\}/.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
