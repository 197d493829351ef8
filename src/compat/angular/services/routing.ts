import { currentSection } from './location.js';
import type { Service } from './service.js';

/** Without `optional/trees.ts` no old tree or menu is ever open, which Umbraco 8-13 also describe with `null`. */
export const appState = (): Service<'appState'> => ({
  getSectionState: (key: string) => (key === 'currentSection' ? currentSection() : null),
  getGlobalState: (key: string) => (key === 'isReady' ? true : null),
  getMenuState: () => null,
  getTreeState: () => null,
});

/** For a plugin that has nothing to do with trees, and so has no menu to hide. The others get `optional/trees.ts`. */
export const navigationService = (): Partial<Service<'navigationService'>> => ({
  allowHideDialog() {},
  hideDialog() {},
  hideMenu() {},
  hideNavigation() {},
});
