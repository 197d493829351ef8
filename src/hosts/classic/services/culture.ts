import type { Http } from '../../../services/http.js';
import { type Observed, WritableObserved } from '../../../services/observed.js';
import { type Injector, serverVariables } from '../umbraco.js';

/** The content language: `mculture` in the URL, or else the site's default. */
export function createCulture(injector: Injector, http: Http): Observed<string | undefined> {
  const culture = new WritableObserved<string | undefined>(undefined);
  let siteDefault: string | undefined;
  const update = (): void =>
    culture.set((injector.get('$location').search() as { mculture?: string }).mculture || siteDefault);

  injector.get('$rootScope').$on('$locationChangeSuccess', update);
  update();
  // The URL names a culture only once the user has chosen one.
  const languageApi = serverVariables().umbracoUrls?.['languageApiBaseUrl'];
  if (languageApi) {
    http.get<{ culture: string; isDefault: boolean }[]>(`${languageApi}GetAllLanguages`).then((languages) => {
      siteDefault = languages.find(({ isDefault }) => isDefault)?.culture;
      update();
    }, console.warn);
  }
  return culture;
}
