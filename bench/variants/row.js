import { html, LitElement } from 'lit';

/** The row that every Lit variant shows: a string, a number and a small object, in three elements. */
export class BenchRow extends LitElement {
  static properties = {
    label: { attribute: false },
    count: { attribute: false },
    detail: { attribute: false },
  };

  render() {
    return html`<b>${this.label}</b><i>${this.count}</i><u>${this.detail?.text}</u>`;
  }
}
customElements.define('bench-row', BenchRow);
