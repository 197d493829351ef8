import type { TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { openWholeMenu } from './menu-button.js';
import { clickNode } from './node-links.js';
import type { Standing } from './standing.js';

/** Has a click on a row's label go to its node, and a right click open the node's whole menu. */
export function listenToRow(row: HTMLElement, nodeOf: () => TreeNode | undefined, standing: Standing): void {
  /** The rows below this one, and the items of its menu, have such a label too. */
  function isOnLabel(event: Event): boolean {
    const label =
      row.shadowRoot!.querySelector('uui-menu-item')?.shadowRoot?.querySelector('#label-button') ??
      row.shadowRoot!.querySelector('h3');
    return !!label && event.composedPath().includes(label);
  }

  /** The menu opens when the button comes up, as that would close one that is open. */
  function onRightClick(event: MouseEvent): void {
    if (event.button !== 2 || !nodeOf()?.menuUrl || !isOnLabel(event)) return;
    event.preventDefault();
    if (event.type === 'auxclick') openWholeMenu(row.shadowRoot!);
  }

  row.addEventListener('click', (event) => {
    const isForNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
    if (isOnLabel(event) && !isForNewTab) clickNode(nodeOf()!, standing);
  });
  row.addEventListener('contextmenu', onRightClick);
  row.addEventListener('auxclick', onRightClick);
}
