import { customElement, html, state, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbModalBaseElement } from '@umbraco-cms/backoffice/modal';
import { PollRepository } from './repository.js';
import type { Poll } from './store.js';

@customElement('polls-picker-modal')
export default class PickerModal extends UmbModalBaseElement<object, { unique: string }> {
  @state() private polls: Poll[] = [];

  constructor() {
    super();
    new PollRepository(this).observeAll((polls) => (this.polls = polls));
  }

  #choose(unique: string): void {
    this.value = { unique };
    this._submitModal();
  }

  protected override render(): TemplateResult {
    return html`<umb-body-layout headline=${this.localize.term('polls_choose')}>
      <uui-box>
        ${this.polls.map(({ unique, question }) => html`<div><uui-button label=${question} @click=${() => this.#choose(unique)}></uui-button></div>`)}
      </uui-box>
      <uui-button
        slot="actions"
        label=${this.localize.term('general_cancel')}
        @click=${() => this._rejectModal()}
      ></uui-button>
    </umb-body-layout>`;
  }
}
