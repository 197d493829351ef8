import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** `<umb-body-layout>`: a header, a scrolling body and a footer. Imitates Umbraco 17's `body-layout.element.ts`. */
export default class BodyLayout extends UmbLitElement {
  static properties = { headline: {} };
  declare headline?: string;

  #hasContentIn(...slots: string[]): boolean {
    return [...this.children].some(({ slot }) => slots.includes(slot));
  }

  protected override render(): unknown {
    const update = (): void => this.requestUpdate();
    return html`
      <div
        id="header"
        ?hidden=${!this.headline && !this.#hasContentIn('header', 'navigation', 'action-menu')}
        @slotchange=${update}
      >
        <h3 ?hidden=${!this.headline}>${this.headline}</h3>
        <slot name="header"></slot><slot name="action-menu"></slot><slot name="navigation"></slot>
      </div>
      <div id="main"><slot></slot></div>
      <slot name="footer"></slot>
      <div id="footer" ?hidden=${!this.#hasContentIn('footer-info', 'actions')} @slotchange=${update}>
        <div><slot name="footer-info"></slot></div>
        <slot name="actions"></slot>
      </div>
    `;
  }

  static styles = css`
    :host {
      display: flex;
      flex-direction: column;
      height: 100%;
      background: var(--uui-color-background);
    }
    #header,
    #footer {
      display: flex;
      flex: none;
      align-items: center;
      gap: var(--uui-size-space-2);
      padding: 0 var(--uui-size-layout-1);
      background: var(--uui-color-surface);
    }
    #header {
      height: 69px;
      border-bottom: 1px solid var(--uui-color-border);
    }
    #footer {
      height: 54px;
      border-top: 1px solid var(--uui-color-border);
    }
    #main,
    #footer div {
      flex: 1;
    }
    #main {
      padding: var(--uui-size-layout-1);
      overflow: auto;
    }
    :host([main-no-padding]) #main {
      padding: 0;
    }
    [hidden] {
      display: none !important;
    }
  `;
}
