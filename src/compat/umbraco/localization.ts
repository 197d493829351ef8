import { umbLocalizationManager } from '@umbraco-cms/backoffice/localization-api';
import { type Localization, termOr } from '../../services/localization.js';

let current: Localization | undefined;

/** Makes `this.localize`, which is Umbraco's own controller, find its texts in the localization service. */
export function useLocalization(localization: Localization): void {
  if (localization === current) return;
  current = localization;
  // English is where the controller looks last, whatever the language.
  umbLocalizationManager.localizations.set(
    'en',
    new Proxy({}, { get: (_, key) => termOr(localization, String(key), '') }),
  );
  const update = (): void => {
    umbLocalizationManager.documentLanguage = localization.language;
    umbLocalizationManager.connectedControllers.forEach((controller) => controller.documentUpdate());
  };
  localization.subscribe(update);
  update();
}
