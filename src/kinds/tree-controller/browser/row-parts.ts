// What the row of an old tree has beyond Umbraco's own.
import { html, nothing } from '@umbraco-cms/backoffice/external/lit';
import { termOf } from '../../../compat/angular/trees/texts.js';
import type { TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { hrefOf } from './node-links.js';
import type { TreeItem } from './repository.js';
import type { Standing } from './standing.js';

/** A root as the heading of the sidebar, with its children below it. */
export function renderAsHeading(
  root: TreeNode,
  children: readonly TreeItem[],
  { menu, earlier }: { menu: unknown; earlier: unknown },
): unknown {
  const title = html`<h3><a href=${hrefOf(root) ?? nothing}>${root.name}</a></h3>`;
  const toRow = (item: TreeItem): unknown =>
    html`<umb-tree-item .entityType=${item.entityType} .props=${{ item }}></umb-tree-item>`;
  return html`<header>${title}${menu}</header>
    ${earlier}${children.map(toRow)}`;
}

/** The button that shows the next page of children, or the one before. */
export function renderMoreButton(which: 'more' | 'prev', { services }: Standing, show: () => void): unknown {
  const label = termOf(services.localization, 'actions_showMore') ?? 'Show more';
  return html`<uui-button
    class="more"
    data-mark="tree:load-${which}"
    label=${label}
    @click=${show}
  ></uui-button>`;
}

/** Scrolls the sidebar to a row's label, once the rows above it have been drawn too. */
export function reveal(row: Element): void {
  requestAnimationFrame(() =>
    row.shadowRoot?.querySelector('#label-button')?.scrollIntoView({ block: 'nearest' }),
  );
}
