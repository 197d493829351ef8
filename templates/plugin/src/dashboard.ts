import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import {
  currentUserContext,
  httpContext,
  LocalizeController,
  notificationsContext,
  requireContext,
  ServiceController,
} from 'umbraco-lit-bridge';

@customElement('dashboard-%slug%')
export default class Dashboard extends LitElement {
  readonly #localize = new LocalizeController(this);
  readonly #user = new ServiceController(this, currentUserContext);

  async #ask(): Promise<void> {
    // Your controller's route on Umbraco 8-13, and on 14+. The preview answers from sample-api.json.
    const api = requireContext(this, httpContext).api({
      classic: 'backoffice/%slug%',
      modern: 'management/api/v1/%slug%',
    });
    const notifications = requireContext(this, notificationsContext);
    try {
      const { text } = await api.get<{ text: string }>('greeting');
      notifications.show({ level: 'success', message: text });
    } catch (error) {
      notifications.show({ level: 'error', message: (error as Error).message });
    }
  }

  protected override render(): TemplateResult {
    return html`
      <uui-box headline=${this.#localize.term('%area%_name')}>
        <p>${this.#localize.term('%area%_welcome', this.#user.service?.value?.name ?? '')}</p>
        <uui-button
          look="primary"
          label=${this.#localize.term('%area%_ask')}
          @click=${this.#ask}
        ></uui-button>
      </uui-box>
    `;
  }

  static override styles = css`
    :host {
      display: block;
      padding: var(--uui-size-layout-1);
    }
  `;
}
