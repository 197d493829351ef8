import type { FlatpickrFn } from 'flatpickr/dist/types/instance.js';
import type { CustomLocale } from 'flatpickr/dist/types/locale.js';
import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import { loadOnce } from '../../../services/load-once.js';

/** Where flatpickr names a language otherwise than ISO 639-1 does. */
const LOCALE_NAMES: Readonly<Record<string, string>> = { el: 'gr', nb: 'no', vi: 'vn' };

/** The old backoffice's rules for fields would otherwise reach those in the calendar. */
const CALENDAR_FIELDS = /* css */ `
.flatpickr-calendar :is(input, select) { min-height: 0; box-shadow: none }
`;

const loads = new Map<string, Promise<FlatpickrFn>>();

/** Importing flatpickr or its languages sets the global, where a plugin may have put a copy of its own. */
async function keepingGlobal<T>(load: () => Promise<T>): Promise<T> {
  const existing: unknown = Reflect.get(globalThis, 'flatpickr');
  const loaded = await load();
  if (existing) Reflect.set(globalThis, 'flatpickr', existing);
  return loaded;
}

/** Loads the calendar that Umbraco 8-13 ship, and gives its styles to a plugin's views and popups. */
export const loadFlatpickr = (folder: string): Promise<FlatpickrFn> =>
  loadOnce(loads, folder, async () => {
    const [library, styles] = await Promise.all([
      keepingGlobal(() => import('flatpickr')),
      import('flatpickr/dist/flatpickr.min.css?raw'),
    ]);
    addConfinedRules(styles.default + CALENDAR_FIELDS, rootsOf(folder));
    return library.default as unknown as FlatpickrFn;
  });

/** The calendar's texts for a language such as `da-DK`. English, and a language that it lacks, need none. */
export async function loadLocale(code: string): Promise<CustomLocale | 'default'> {
  const language = code.toLowerCase().split('-')[0]!;
  if (language === 'en') return 'default';
  const locales = await keepingGlobal(() => import('flatpickr/dist/esm/l10n/index.js'));
  return locales.default[LOCALE_NAMES[language] ?? language] ?? 'default';
}
