import { html, nothing, render } from '@umbraco-cms/backoffice/external/lit';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import type { TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { MenuList, type ShownMenu } from './menu-list.js';
import { MenuActions } from './menu-actions.js';
import type { Standing } from './standing.js';

/** The menus that are about to open with all their items, and not with their default one. */
const wholeMenus = new WeakSet<Element>();

/** Opens the menu that `renderMenuButton` has put in a row, without going to its default item. */
export function openWholeMenu(row: ParentNode): void {
  const popover = row.querySelector<HTMLElement>('#menu:not(:popover-open)');
  if (!popover) return;
  wholeMenus.add(popover);
  popover.showPopover();
}

/** The items go when a menu closes, so the focus moves to its button. A dialog then gives it back there. */
function keepFocus({ currentTarget, newState }: ToggleEvent): void {
  const popover = currentTarget as HTMLElement;
  if (newState === 'closed' && popover.matches(':focus-within'))
    (popover.previousElementSibling as HTMLElement).shadowRoot?.querySelector('button')?.focus();
}

const inFrame = (list: MenuList): unknown => html`
  <umb-popover-layout
    ><uui-scroll-container style="max-height:70vh">${list}</uui-scroll-container></umb-popover-layout
  >
`;

/**
 * A node's "…" button and its menu. Umbraco's own shows only actions that are declared beforehand, and puts the
 * first of them beside the button, where an old menu is not known until it opens.
 */
export function renderMenuButton(node: TreeNode, tree: Tree, standing: Standing): unknown {
  const { localization } = standing.services;
  const name = node.name ?? '';
  const label = localization.term('actions_viewActionsFor', name);

  async function load(skipsDefault: boolean): Promise<ShownMenu> {
    const menu = await tree.source.fetchMenu!(node);
    const actions = new MenuActions(standing);
    return {
      ...menu,
      ...(skipsDefault && { defaultAlias: null }),
      run: (action) => actions.run(action, node),
    };
  }

  function onToggle({ currentTarget, newState }: ToggleEvent): void {
    const popover = currentTarget as HTMLElement;
    const skipsDefault = wholeMenus.delete(popover);
    const fields = { load: () => load(skipsDefault), localization, isWhole: true };
    const list = newState === 'open' && Object.assign(new MenuList(), fields);
    // Rows are many, so a menu that is closed has nothing in it.
    render(list ? inFrame(list) : nothing, popover);
  }

  return html`
    <uui-action-bar slot="actions">
      <uui-button compact popovertarget="menu" label=${label.includes(name) ? label : `Actions for ${name}`}>
        <uui-symbol-more></uui-symbol-more>
      </uui-button>
      <uui-popover-container
        id="menu"
        @beforetoggle=${keepFocus}
        @toggle=${onToggle}
        @action-executed=${({ currentTarget }: Event) => (currentTarget as HTMLElement).hidePopover()}
      ></uui-popover-container>
    </uui-action-bar>
  `;
}
