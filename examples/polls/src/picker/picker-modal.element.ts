import { customElement, html, state, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbModalBaseElement } from '@umbraco-cms/backoffice/modal';
import PollRepository from '../repository/poll.repository.js';
import type { Poll } from '../types.js';

@customElement('polls-picker-modal')
export default class PickerModal extends UmbModalBaseElement<object, { unique: string }> {
  @state() private polls: Poll[] = [];

  protected override async firstUpdated(): Promise<void> {
    this.polls = (await new PollRepository(this).requestAll()).data ?? [];
  }

  #choose(unique: string): void {
    this.value = { unique };
    this._submitModal();
  }

  protected override render(): TemplateResult {
    return html`<umb-body-layout headline=${this.localize.term('polls_choose')}>
      <uui-box>
        ${this.polls.map(({ unique, name }) => html`<div><uui-button label=${name} @click=${() => this.#choose(unique)}></uui-button></div>`)}
      </uui-box>
      <uui-button
        slot="actions"
        label=${this.localize.term('general_cancel')}
        @click=${() => this._rejectModal()}
      ></uui-button>
    </umb-body-layout>`;
  }
}
