import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import {
  ContextHost,
  entityContext,
  httpContext,
  requireContext,
  ServiceController,
} from 'umbraco-lit-bridge';
import { RedirectsView } from './redirects-view.js';
import { type Redirect, Redirects, redirectsContext } from './redirects.js';
import { tableStyles } from './styles.js';

@customElement('url-tracker-inbound-list')
export class InboundList extends RedirectsView<Redirect[]> {
  readonly #entity = new ServiceController(this, entityContext);

  protected override get inputs(): unknown[] {
    return [this.#entity.service?.value?.key];
  }

  protected async load(redirects: Redirects, signal: AbortSignal): Promise<Redirect[]> {
    const target = this.#entity.service?.value?.key;
    return target ? (await redirects.find({ target }, signal)).items : [];
  }

  protected override render(): TemplateResult {
    const { key = '', name = '' } = this.#entity.service?.value ?? {};
    return html`<uui-box headline=${this.text('inbound', name)} headline-variant="h2">
      <uui-button
        slot="header-actions"
        look="secondary"
        label=${this.text('create')}
        @click=${() => this.edit({ target: { key, name } })}
      ></uui-button>
      ${this.whenLoaded((items) => (items.length > 0 ? this.#renderTable(items) : html`<p>${this.text('none')}</p>`))}
    </uui-box>`;
  }

  #renderTable(items: Redirect[]): TemplateResult {
    return html`<table>
      <tr>
        <th>${this.text('from')}</th>
        <th class="end">${this.text('visits')}</th>
      </tr>
      ${items.map(
        ({ from, visits }) =>
          html`<tr>
            <td>${from}</td>
            <td class="end">${this.count(visits)}</td>
          </tr>`,
      )}
    </table>`;
  }

  static override styles = tableStyles;
}

/** The workspace view: the redirects that lead to the document being edited. */
export default class InboundRedirects extends ContextHost(LitElement) {
  override connectedCallback(): void {
    this.SetContext(new Redirects(requireContext(this, httpContext)), redirectsContext);
    super.connectedCallback();
  }

  protected override render(): TemplateResult {
    return html`<url-tracker-inbound-list></url-tracker-inbound-list>`;
  }

  static override styles = css`
    :host {
      display: block;
      padding: var(--uui-size-layout-1);
    }
  `;
}
