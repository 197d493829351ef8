import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbTreeItemElementBase } from '@umbraco-cms/backoffice/tree';
import { ChildPages } from '../../../compat/angular/trees/child-pages.js';
import type { TreeManifest } from '../../../compat/angular/trees/declared-trees.js';
import { pageTrees } from '../../../compat/angular/trees/page-trees.js';
import type { Tree } from '../../../compat/angular/trees/tree.js';
import type { TreeNode } from '../../../compat/angular/trees/tree-node.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { openWholeMenu, renderMenuButton } from './menu-button.js';
import { childTowardsSelected, hrefOf, isCurrent } from './node-links.js';
import { answerOwnIcons } from './own-icons.js';
import { itemOf, toItem, type TreeItem } from './repository.js';
import { listenToRow } from './row-clicks.js';
import { renderAsHeading, renderMoreButton, reveal } from './row-parts.js';
import { ROW_STYLES } from './row-styles.js';
import type { Standing } from './standing.js';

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
    static override styles = [UmbTreeItemElementBase.styles ?? [], ROW_STYLES];
    readonly #pages = new ChildPages();
    #drawn: readonly unknown[] = [];
    #wasActive = false;
    #stopFollowing: (() => void) | undefined;

    constructor() {
      super();
      // Umbraco would translate any #word in a name.
      this.localize.string = (text) => text;
      answerOwnIcons(this, meta, standing);
      listenToRow(this, () => this.#node, standing);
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

    protected override updated(): void {
      const row = this.renderRoot.querySelector('uui-menu-item');
      // Umbraco 14 leaves it to the menu item whether it is open.
      if (row) Object.assign(row, { showChildren: this._isOpen });
      if (row && this._isActive && !this.#wasActive) reveal(row);
      this.#wasActive = this._isActive;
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

    protected override renderLabel(): unknown {
      return html`${super.renderLabel()}${this.#renderMenu(this.#node!)}${this.#renderEarlier()}`;
    }

    protected override render(): unknown {
      const node = this.#node;
      if (!node) return undefined;
      const problem = tree.problems.get(node);
      const hasLater = node.expanded && this.#pages.hasLater(node.children ?? []);
      return html`
        <div @hide-children=${this._onHideChildren}>
          ${hasRootAsHeading && node === tree.root ? this.#renderHeading(node) : super.render()}
        </div>
        ${hasLater ? this.#renderMore('more', () => this.#pages.showLater()) : undefined}
        ${problem && html`<p role="alert">${problem}</p>`}
      `;
    }

    #renderHeading(root: TreeNode): unknown {
      const parts = { menu: this.#renderMenu(root), earlier: this.#renderEarlier() };
      return renderAsHeading(root, this._childItems ?? [], parts);
    }

    #renderMenu(node: TreeNode): unknown {
      return node.menuUrl ? renderMenuButton(node, tree, standing) : undefined;
    }

    #renderEarlier(): unknown {
      return this.#pages.hasEarlier ? this.#renderMore('prev', () => this.#pages.showEarlier()) : undefined;
    }

    #renderMore(which: 'more' | 'prev', show: () => void): unknown {
      return renderMoreButton(which, standing, () => {
        show();
        this.requestUpdate();
      });
    }
  }
  defineUnique(`${tree.source.alias}-tree-item`, OldTreeItem);
  return OldTreeItem;
}
