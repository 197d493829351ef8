import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { defineIfFree } from '../../../dom/define-if-free.js';
import FormValidationMessage from './form-validation-message.js';

defineIfFree('ul1-form-validation-message', FormValidationMessage);

/** `<umb-property-layout>`: a label beside an editor. Its description stays text, where Umbraco 17's is Markdown. */
export default class PropertyLayout extends UmbLitElement {
  static properties = {
    label: {},
    description: {},
    mandatory: { type: Boolean },
    orientation: { reflect: true },
  };
  declare label?: string;
  declare description?: string;
  declare mandatory?: boolean;

  protected override render(): unknown {
    return html`<div>
        <uui-label ?required=${this.mandatory}>${this.localize.string(this.label ?? '')}</uui-label>
        <slot name="action-menu"></slot>
        <small>${this.localize.string(this.description ?? '')}<slot name="description"></slot></small>
      </div>
      <ul1-form-validation-message><slot name="editor"></slot></ul1-form-validation-message>`;
  }

  static styles = css`
    :host {
      display: grid;
      grid-template-columns: 160px minmax(0, 1fr);
      gap: 6px 20px;
      padding: 20px 0;
    }
    :host([orientation='vertical']) {
      grid-template-columns: minmax(0, 1fr);
    }
    small {
      display: block;
    }
  `;
}
