import type { App } from '../app.js';
import { currentSection } from './location.js';
import type { Service } from './service.js';

/** Without `optional/trees.ts` no old tree or menu is ever open, which Umbraco 8-13 also describe with `null`. */
export const appState = (): Service<'appState'> => ({
  getSectionState: (key: string) => (key === 'currentSection' ? currentSection() : null),
  getGlobalState: (key: string) => (key === 'isReady' ? true : null),
  getMenuState: () => null,
  getTreeState: () => null,
});

/** Empties the route's query, but for the language of the tree and the names in `kept`. */
export const clearSearch =
  (app: App) =>
  (kept: readonly string[] = []): void => {
    const $location = app.injector.get('$location');
    for (const name of Object.keys($location.search() as object))
      if (name !== 'mculture' && !kept.includes(name)) $location.search(name, null);
  };

/** For a plugin that has nothing to do with trees, and so has no menu to hide. The others get `optional/trees.ts`. */
export const navigationService = (app: App): Partial<Service<'navigationService'>> => ({
  allowHideDialog() {},
  clearSearch: clearSearch(app),
  hideDialog() {},
  hideMenu() {},
  hideNavigation() {},
});
