import type { IRootScopeService } from 'angular';
import { pageTrees } from './page-trees.js';

/** Raises `appState.treeState.changed` whenever another node is the current one, until the returned function is called. */
export function announceSelections($rootScope: IRootScopeService): () => void {
  const page = pageTrees();
  let last = page.selected?.node;
  return page.changes.subscribe(() => {
    const value = page.selected?.node;
    if (value === last) return;
    last = value;
    $rootScope.$evalAsync(() =>
      $rootScope.$emit('appState.treeState.changed', { key: 'selectedNode', value }),
    );
  });
}
