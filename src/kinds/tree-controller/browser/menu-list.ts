import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { iconOfAction, nameOfAction, termOf } from '../../../compat/angular/trees/texts.js';
import type { Menu, MenuItem } from '../../../compat/angular/trees/tree-node.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { messageOf } from '../../../dom/problem.js';
import type { Localization } from '../../../services/localization.js';

/** A menu, and how to run its items. */
export interface ShownMenu extends Menu {
  run(action: MenuItem): Promise<void>;
}

/** The items of an old menu. It fetches them each time that it comes into view, as Umbraco 8-13 do. */
export class MenuList extends UmbLitElement {
  static styles = css`
    :host {
      display: block;
      --uui-menu-item-flat-structure: 1;
      --uui-menu-item-indent: 0;
    }
    hr {
      margin: var(--uui-size-2) 0;
      border: 0;
      border-top: 1px solid var(--uui-color-divider-standalone);
    }
    p {
      max-width: 300px;
      margin: 0;
      padding: var(--uui-size-4);
      overflow-wrap: anywhere;
      white-space: normal;
    }
    uui-loader-bar {
      min-width: 120px;
    }
  `;

  declare load: () => Promise<ShownMenu>;
  declare localization: Localization;
  /** False where its items follow Umbraco's own. */
  isWhole = false;
  #menu: ShownMenu | undefined;
  #problem: string | undefined;
  #isInView = false;
  /** Umbraco keeps a closed menu in the page, where it has no width. */
  readonly #sizes = new ResizeObserver(() => {
    const wasInView = this.#isInView;
    this.#isInView = this.offsetWidth > 0;
    if (this.#isInView && !wasInView) void this.#fetch();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#isInView = false;
    this.#sizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizes.disconnect();
  }

  async #fetch(): Promise<void> {
    this.#menu = this.#problem = undefined;
    this.requestUpdate();
    try {
      this.#menu = await this.load();
    } catch (error) {
      this.#problem = messageOf(error);
    }
    const { menuItems, defaultAlias } = this.#menu ?? {};
    const first = defaultAlias && menuItems?.find(({ alias }) => alias === defaultAlias);
    if (first && this.isConnected) return this.#run(first);
    this.requestUpdate();
    await this.updateComplete;
    // A popover is placed as it opens and when the page scrolls, and this one has grown since (uui-popover-container).
    document.dispatchEvent(new Event('scroll'));
    if (this.isWhole) this.renderRoot.querySelector<HTMLElement>('uui-menu-item')?.focus();
  }

  #run(action: MenuItem): void {
    // Umbraco closes a menu when it hears this.
    this.dispatchEvent(new Event('action-executed', { bubbles: true, composed: true }));
    void this.#menu!.run(action);
  }

  protected override render(): unknown {
    if (this.#problem) return html`<p role="alert">${this.#problem}</p>`;
    if (!this.#menu) return html`<uui-loader-bar></uui-loader-bar>`;
    if (this.isWhole && this.#menu.menuItems.length === 0)
      return html`<p>${termOf(this.localization, 'actions_noActions') ?? 'There are no actions here.'}</p>`;
    return this.#menu.menuItems.map((item, index) => this.#renderItem(item, index === 0 && this.isWhole));
  }

  #renderItem(item: MenuItem, isTop: boolean): unknown {
    const onClick = (event: Event): void => {
      event.stopPropagation();
      this.#run(item);
    };
    return html`
      ${item.separator && !isTop ? html`<hr />` : undefined}
      <uui-menu-item
        label="${nameOfAction(item, this.localization)}${item.opensDialog ? '…' : ''}"
        @click-label=${onClick}
      >
        <umb-icon slot="icon" name=${iconOfAction(item)}></umb-icon>
      </uui-menu-item>
    `;
  }
}
defineUnique('old-menu', MenuList);
