import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** `<umb-code-block>`: text in a box, with its lines kept. It lacks the header of Umbraco 17's, and so `copy`. */
export default class CodeBlock extends UmbLitElement {
  protected override render(): unknown {
    return html`<code><slot></slot></code>`;
  }

  static styles = css`
    :host {
      display: block;
      padding: 9px;
      overflow: auto;
      border: 1px solid var(--uui-color-divider-emphasis);
      border-radius: var(--uui-border-radius);
      background: var(--uui-color-surface-alt);
    }
    code {
      white-space: pre;
    }
  `;
}
