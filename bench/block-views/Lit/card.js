// The same view as plain Lit, which Umbraco loads without the bridge.
import { html, LitElement, nothing } from '@umbraco-cms/backoffice/external/lit';

export default class Card extends LitElement {
  static properties = { content: {}, config: {} };

  render() {
    const { title, text, price, soldOut } = this.content ?? {};
    return html`
      <link rel="stylesheet" href="/card.css" />
      <a class="card ${soldOut ? 'sold-out' : ''}" href=${this.config?.editContentPath}>
        <h3>${title}</h3>
        <p>${text}</p>
        ${title ? html`<bench-mark>${price.toFixed(2)}</bench-mark>` : nothing}
      </a>
    `;
  }
}
customElements.define('bench-card', Card);
