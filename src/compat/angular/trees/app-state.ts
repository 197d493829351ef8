import { currentSection } from '../services/location.js';
import type { Service } from '../services/service.js';
import { pageTrees } from './page-trees.js';
import { toSectionTree } from './section-tree.js';

const MENU_STATES = new Map<string, () => unknown>([
  ['currentNode', () => pageTrees().menuNode],
  ['dialogTitle', () => pageTrees().dialog?.title],
  ['showMenuDialog', () => !!pageTrees().dialog],
  ['allowHideMenuDialog', () => pageTrees().dialog?.mayHide ?? true],
]);

const TREE_STATES = new Map<string, () => unknown>([
  ['selectedNode', () => pageTrees().selected?.node],
  ['currentRootNode', sidebarOnShow],
]);

function sidebarOnShow(): object | undefined {
  const section = currentSection();
  const roots = [...pageTrees().trees.values()].flatMap(({ root }) =>
    root?.section.toLowerCase() === section.toLowerCase() ? root : [],
  );
  return roots.length > 0 ? toSectionTree(section, roots) : undefined;
}

/** Has `appState` tell of the sidebar's old trees and their menus. */
export const withTreeStates = (appState: Service<'appState'>): Service<'appState'> =>
  Object.assign(appState, {
    getMenuState: (key: string) => MENU_STATES.get(key)?.() ?? null,
    getTreeState: (key: string) => TREE_STATES.get(key)?.() ?? null,
  });
