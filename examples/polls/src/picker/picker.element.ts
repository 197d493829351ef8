import { UmbChangeEvent } from '@umbraco-cms/backoffice/event';
import {
  css,
  customElement,
  html,
  property,
  type PropertyValues,
  state,
  type TemplateResult,
} from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { umbOpenModal } from '@umbraco-cms/backoffice/modal';
import { POLL_ICON } from '../constants.js';
import PollRepository from '../repository/poll.repository.js';
import type { Poll } from '../types.js';
import { POLL_PICKER_MODAL } from './picker-modal.token.js';

/** A property editor whose value is a poll's key. */
@customElement('polls-picker')
export default class Picker extends UmbLitElement {
  @property() value?: string;
  @property({ type: Boolean }) readonly = false;
  @state() private poll?: Poll;
  readonly #repository = new PollRepository(this);

  protected override willUpdate(changes: PropertyValues<this>): void {
    if (changes.has('value') && this.value) void this.#observePoll(this.value);
  }

  async #observePoll(unique: string): Promise<void> {
    const { asObservable } = await this.#repository.requestByUnique(unique);
    if (unique === this.value) this.observe(asObservable?.(), (poll) => (this.poll = poll), 'poll');
  }

  async #choose(): Promise<void> {
    const picked = await umbOpenModal(this, POLL_PICKER_MODAL).catch(() => undefined);
    if (picked) this.#change(picked.unique);
  }

  #change(value: string | undefined): void {
    this.value = value;
    this.dispatchEvent(new UmbChangeEvent());
  }

  protected override render(): TemplateResult {
    const { value, readonly } = this;
    if (!value)
      return html`<uui-button
        look="placeholder"
        label=${this.localize.term('polls_choose')}
        ?disabled=${readonly}
        @click=${this.#choose}
      ></uui-button>`;
    return html`
      <umb-icon name=${POLL_ICON}></umb-icon>
      <span>${this.poll?.name ?? value}</span>
      <uui-button
        label=${this.localize.term('polls_remove')}
        ?disabled=${readonly}
        @click=${() => this.#change(undefined)}
      ></uui-button>
    `;
  }

  static override styles = css`
    :host {
      display: flex;
      align-items: center;
      gap: var(--uui-size-space-3);
    }
  `;
}
