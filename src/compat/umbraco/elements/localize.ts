import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** `<umb-localize>`. Its text stays text, where Umbraco 17's `localize.element.ts` would render markup in it. */
export default class Localize extends UmbLitElement {
  static properties = { key: {}, args: { type: Array } };
  declare key?: string;
  declare args?: unknown[];

  protected override render(): unknown {
    const { key = '', args = [] } = this;
    const text = this.localize.term(key, ...args);
    return text === key ? html`<slot></slot>` : text;
  }
}
