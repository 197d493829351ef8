import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** `<umb-footer-layout>`: a bar with its actions at the end. Imitates Umbraco 17's `footer-layout.element.ts`. */
export default class FooterLayout extends UmbLitElement {
  protected override render(): unknown {
    return html`<slot></slot><slot name="actions"></slot>`;
  }

  static styles = css`
    :host,
    [name='actions'] {
      display: flex;
      align-items: center;
    }
    :host {
      flex: none;
      height: 54px;
      border-top: 1px solid var(--uui-color-border);
      background: var(--uui-color-surface);
    }
    [name='actions'] {
      gap: var(--uui-size-space-2);
      margin-inline: auto var(--uui-size-layout-1);
    }
  `;
}
