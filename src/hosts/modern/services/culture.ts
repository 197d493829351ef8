import { type Observed, Variable } from '../../../services/observed.js';
import { consume, type UmbracoElement } from '../umbraco.js';

export function createCulture(root: UmbracoElement): Observed<string | undefined> {
  const culture = new Variable<string | undefined>(undefined);
  const alias = Symbol();
  consume(root, 'UmbAppLanguageContext', ({ appLanguageCulture }) =>
    root.observe(appLanguageCulture, (current) => culture.set(current), alias),
  );
  return culture;
}
