import { umbLocalizationManager } from '@umbraco-cms/backoffice/localization-api';
import { type Localization, termOr } from '../../services/localization.js';

let current: Localization | undefined;

/** Makes `this.localize`, which is Umbraco's own controller, find its texts in the localization service. */
export function useLocalization(localization: Localization): void {
  if (localization === current) return;
  current = localization;
  // Umbraco 17's `localization.controller.ts` falls back to English from any language. So one dictionary under
  // that name, which asks the service for each key, serves every user.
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
