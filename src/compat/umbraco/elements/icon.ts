import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { withoutColor } from '../../../services/icons.js';

/** `<umb-icon>` */
export default class Icon extends UmbLitElement {
  static properties = { name: {}, color: {} };
  declare name?: string;
  declare color?: string;

  protected override render(): unknown {
    const { name = '', color = /\bcolor-([\w-]+)/.exec(name)?.[1] } = this;
    const value = color?.replace(/^color-/, '').replaceAll('-', '');
    return html`<uui-icon
      name=${withoutColor(name)}
      style=${value && CSS.supports('color', value) ? `color: ${value}` : ''}
    ></uui-icon>`;
  }

  static styles = css`
    :host {
      display: flex;
      align-items: center;
      justify-content: center;
    }
  `;
}
