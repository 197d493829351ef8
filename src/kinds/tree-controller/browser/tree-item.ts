import { css, html, nothing } from '@umbraco-cms/backoffice/external/lit';
import { UmbTreeItemElementBase } from '@umbraco-cms/backoffice/tree';
import { ChildPages } from '../../../compat/angular/trees/child-pages.js';
import type { TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import { pageTrees } from '../../../compat/angular/trees/page-trees.js';
import { termOf } from '../../../compat/angular/trees/texts.js';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import type { TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { openWholeMenu, renderMenuButton } from './menu-button.js';
import { childTowardsSelected, clickNode, hrefOf, isCurrent } from './node-links.js';
import { answerOwnIcons } from './own-icons.js';
import { toItem, type TreeItem } from './repository.js';
import type { Standing } from './standing.js';

const STYLES = css`
  header {
    display: flex;
    align-items: center;
    min-height: var(--umb-header-layout-height);
    padding: 0 var(--uui-size-4) 0 var(--uui-size-8);
  }
  h3 {
    flex: 1;
    margin: 0;
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  h3 a {
    color: inherit;
    text-decoration: none;
  }
  .more {
    display: flex;
    margin-left: calc(var(--uui-menu-item-indent, 0) * var(--uui-size-4) + var(--uui-size-8));
  }
  [role='alert'] {
    margin: var(--uui-size-2) var(--uui-size-8);
    padding-left: var(--uui-size-3);
    border-left: 3px solid var(--uui-color-danger);
    font-size: 12px;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  :host([dimmed]) umb-icon {
    opacity: 0.5;
  }
`;

const items = new WeakMap<TreeNode, TreeItem>();

/** Umbraco sets a row up anew for each item that it is given, so a node keeps its item. */
function itemOf(node: TreeNode): TreeItem {
  if (!items.has(node)) items.set(node, toItem(node));
  return items.get(node)!;
}

/**
 * Umbraco's own row of a tree, showing a node that old code may change at any time. Umbraco's context for an item
 * loads, pages and opens in another way on each version, so the row takes that state from the node.
 */
export function defineTreeItem(
  tree: Tree,
  standing: Standing,
  { meta, hasRootAsHeading }: Pick<TreeManifest, 'meta'> & { hasRootAsHeading: boolean },
): CustomElementConstructor {
  class OldTreeItem extends UmbTreeItemElementBase<TreeItem> {
    static override styles = [UmbTreeItemElementBase.styles ?? [], STYLES];
    readonly #pages = new ChildPages();
    #drawn: readonly unknown[] = [];
    #stopFollowing: (() => void) | undefined;

    constructor() {
      super();
      // Umbraco would translate any #word in a name.
      this.localize.string = (text) => text;
      answerOwnIcons(this, meta, standing);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.#stopFollowing = pageTrees().changes.subscribe(() => {
        if (pageTrees().wantedMenu === this.#node) openWholeMenu(this.renderRoot);
        if (this.#describe().some((part, index) => part !== this.#drawn[index])) this.requestUpdate();
      });
      this.requestUpdate();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#stopFollowing?.();
    }

    /** Umbraco gives each row a context, which this one has no use for. */
    set api(_: unknown) {}

    get #node(): TreeNode | undefined {
      return this._item?.unique === null ? tree.root : this._item?.node();
    }

    get #row(): Element | null {
      return this.renderRoot.querySelector('uui-menu-item');
    }

    #childrenOnShow(node: TreeNode): TreeNode[] {
      return node.expanded ? this.#pages.of(node.children ?? [], childTowardsSelected(node)) : [];
    }

    /** All that the row is drawn from. */
    #describe(): unknown[] {
      const node = this.#node;
      if (!node) return [undefined];
      const { name, icon, routePath, menuUrl, hasChildren, expanded, loading, children, cssClasses } = node;
      const state = [isCurrent(node, hrefOf(node)), tree.problems.get(node), cssClasses?.join()];
      const own = [node, name, icon, routePath, menuUrl, hasChildren, expanded, loading, children?.length];
      return [...own, ...state, ...this.#childrenOnShow(node)];
    }

    protected override willUpdate(): void {
      const node = this.#node;
      if (!node) return;
      this.#drawn = this.#describe();
      this.hideActions = true;
      this._item = toItem(node);
      this._label = node.name ?? '';
      this._href = hrefOf(node);
      this._isActive = isCurrent(node, this._href);
      this._isLoading = !!node.loading;
      this._isOpen = !!node.expanded;
      // A list view shows a container's children.
      this._hasChildren = !!node.hasChildren && node.metaData['isContainer'] !== true;
      this._childItems = this.#childrenOnShow(node).map(itemOf);
      this.toggleAttribute('dimmed', !!node.cssClasses?.includes('not-published'));
    }

    /** Umbraco 14 leaves it to the menu item whether it is open. */
    protected override updated(): void {
      if (this.#row) Object.assign(this.#row, { showChildren: this._isOpen });
    }

    protected override _onShowChildren(event: Event): void {
      event.stopPropagation();
      // A failure is in the tree's problems, which the row shows.
      tree.expand(this.#node!).catch(() => this.requestUpdate());
    }

    protected override _onHideChildren(event: Event): void {
      event.stopPropagation();
      this.#node!.expanded = false;
      this.requestUpdate();
    }

    /** The rows below this one, and the items of its menu, have such a label too. */
    #isOnLabel(event: Event): boolean {
      const label =
        this.#row?.shadowRoot?.querySelector('#label-button') ?? this.renderRoot.querySelector('h3');
      return !!label && event.composedPath().includes(label);
    }

    #onClick(event: MouseEvent): void {
      const isForNewTab = event.ctrlKey || event.metaKey || event.shiftKey;
      if (this.#isOnLabel(event) && !isForNewTab) clickNode(this.#node!, standing);
    }

    /** The menu opens when the button comes up, as that would close one that is open. */
    #onRightClick(event: MouseEvent): void {
      if (event.button !== 2 || !this.#node?.menuUrl || !this.#isOnLabel(event)) return;
      event.preventDefault();
      if (event.type === 'auxclick') openWholeMenu(this.renderRoot);
    }

    protected override renderLabel(): unknown {
      return html`${super.renderLabel()}${this.#renderMenu(this.#node!)}${this.#renderEarlier()}`;
    }

    protected override render(): unknown {
      const node = this.#node;
      if (!node) return undefined;
      const problem = tree.problems.get(node);
      const hasLater = node.expanded && this.#pages.hasLater(node.children ?? []);
      return html`
        <div
          @click=${this.#onClick}
          @contextmenu=${this.#onRightClick}
          @auxclick=${this.#onRightClick}
          @hide-children=${this._onHideChildren}
        >
          ${hasRootAsHeading && node === tree.root ? this.#renderHeading(node) : super.render()}
        </div>
        ${hasLater ? this.#renderMore('more', () => this.#pages.showLater()) : undefined}
        ${problem && html`<p role="alert">${problem}</p>`}
      `;
    }

    #renderHeading(root: TreeNode): unknown {
      const title = html`<h3><a href=${this._href ?? nothing}>${root.name}</a></h3>`;
      const toRow = (item: TreeItem): unknown =>
        html`<umb-tree-item .entityType=${item.entityType} .props=${{ item }}></umb-tree-item>`;
      return html`
        <header>${title}${this.#renderMenu(root)}</header>
        ${this.#renderEarlier()}${this._childItems?.map(toRow)}
      `;
    }

    #renderMenu(node: TreeNode): unknown {
      return node.menuUrl ? renderMenuButton(node, tree, standing) : undefined;
    }

    #renderEarlier(): unknown {
      return this.#pages.hasEarlier ? this.#renderMore('prev', () => this.#pages.showEarlier()) : undefined;
    }

    #renderMore(which: 'more' | 'prev', show: () => void): unknown {
      const label = termOf(standing.services.localization, 'actions_showMore') ?? 'Show more';
      const onClick = (): void => {
        show();
        this.requestUpdate();
      };
      return html`<uui-button
        class="more"
        data-mark="tree:load-${which}"
        label=${label}
        @click=${onClick}
      ></uui-button>`;
    }
  }
  defineUnique(`${tree.source.alias}-tree-item`, OldTreeItem);
  return OldTreeItem;
}
