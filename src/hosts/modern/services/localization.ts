import { umbLocalizationRegistry } from '@umbraco-cms/backoffice/localization';
import { formatTerm, type Localization } from '../../../services/localization.js';
import { ChangeNotifier } from '../../../services/observed.js';
import type { UmbracoElement } from '../umbraco.js';

/** Texts from the root's own `localize`. The quirks below are those of localization.controller.ts. */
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
      // 14 leaves a placeholder unfilled if its argument is 0 or '', so they are filled here.
      const text = args.length > 0 ? withPlaceholders(root, key) : undefined;
      if (text) return formatTerm(key, text, args);
      // Umbraco's dictionaries inherit from Object, so a key such as "constructor" is found.
      if (key in Object.prototype) return key;
      // The arguments are still passed, as a text may be a function of them.
      return root.localize.term(key, ...args) || key;
    },
    subscribe: (listener) => changes.subscribe(listener),
  };
}

/** A text with its placeholders unfilled, if it has any. One that is a function may throw without its arguments. */
function withPlaceholders(root: UmbracoElement, key: string): string | undefined {
  try {
    const text = root.localize.term(key);
    return /%\d+%|\{\d+\}/.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}
