import { type Observed, WritableObserved } from '../../../services/observed.js';
import { withGlobalContext } from '../global-contexts.js';
import type { UmbracoElement } from '../umbraco.js';

/** The content language, from Umbraco's app language context. */
export function createCulture(root: UmbracoElement): Observed<string | undefined> {
  const culture = new WritableObserved<string | undefined>(undefined);
  const alias = Symbol();
  withGlobalContext(root, 'UmbAppLanguageContext', ({ appLanguageCulture }) =>
    root.observe(appLanguageCulture, (current) => culture.set(current), alias),
  );
  return culture;
}
