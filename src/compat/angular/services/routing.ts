import type { App } from '../app.js';
import { currentSection } from './location.js';
import type { Service } from './service.js';

/** No tree or menu of the old kind is ever open, which is a state that Umbraco 8-13 also describe with `null`. */
export const appState = (): Service<'appState'> => ({
  getSectionState: (key: string) => (key === 'currentSection' ? currentSection() : null),
  getGlobalState: (key: string) => (key === 'isReady' ? true : null),
  getMenuState: () => null,
  getTreeState: () => null,
});

/** Umbraco 14+ keeps its tree in step with the page, and closes its menus, by itself. */
export const navigationService = (app: App): Service<'navigationService'> => ({
  syncTree: ({ activate }: { activate?: boolean } = {}) => app.$q.resolve({ node: null, activate }),
  hideDialog() {},
  hideMenu() {},
  hideNavigation() {},
});
