import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { withoutColor } from '../../../services/icons.js';

/** `<umb-icon>`, whose name may end in a colour: `icon-home color-red`. Imitates Umbraco 17's `icon.element.ts`. */
export default class Icon extends UmbLitElement {
  static properties = { name: {}, color: {} };
  declare name?: string;
  declare color?: string;

  protected override render(): unknown {
    const name = this.name ?? '';
    const color = this.color === undefined ? /\bcolor-([\w-]+)/.exec(name)?.[1] : this.color;
    // Umbraco's `color-light-blue` is `lightblue` in CSS.
    const cssColor = color?.replace(/^color-/, '').replaceAll('-', '');
    return html`<uui-icon
      name=${withoutColor(name)}
      style=${cssColor && CSS.supports('color', cssColor) ? `color: ${cssColor}` : ''}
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
