import { UMB_CURRENT_USER_CONTEXT } from '@umbraco-cms/backoffice/current-user';
import { css, customElement, html, state, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbId } from '@umbraco-cms/backoffice/id';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { umbConfirmModal, umbOpenModal } from '@umbraco-cms/backoffice/modal';
import { UMB_NOTIFICATION_CONTEXT } from '@umbraco-cms/backoffice/notification';
import { UmbTextStyles } from '@umbraco-cms/backoffice/style';
import { POLL_EDITOR_MODAL } from './modals.js';
import { PollRepository } from './repository.js';
import type { Poll } from './store.js';

@customElement('polls-overview')
export default class Overview extends UmbLitElement {
  @state() private polls: Poll[] = [];
  @state() private userName = '';
  readonly #repository = new PollRepository(this);

  constructor() {
    super();
    this.#repository.observeAll((polls) => (this.polls = polls));
    this.consumeContext(UMB_CURRENT_USER_CONTEXT, (context) =>
      this.observe(context?.currentUser, (user) => (this.userName = user?.name ?? '')),
    );
  }

  async #edit(value: Poll = { unique: UmbId.new(), question: '', answers: [] }): Promise<void> {
    const isSaved = await umbOpenModal(this, POLL_EDITOR_MODAL, { value }).catch(() => false);
    if (isSaved)
      (await this.getContext(UMB_NOTIFICATION_CONTEXT))?.peek('positive', {
        data: { message: this.localize.term('polls_saved') },
      });
  }

  async #delete(poll: Poll): Promise<void> {
    const label = this.localize.term('polls_delete');
    await umbConfirmModal(this, {
      headline: label,
      content: html`${poll.question}`,
      color: 'danger',
      confirmLabel: label,
    }).then(
      () => this.#repository.delete(poll),
      () => {},
    );
  }

  protected override render(): TemplateResult {
    return html`
      <div class="heading uui-text">
        <h2 class="uui-h4">${this.localize.term('polls_welcome', this.userName)}</h2>
        <uui-button
          look="primary"
          label=${this.localize.term('polls_create')}
          @click=${() => this.#edit()}
        ></uui-button>
      </div>
      <div class="polls">${this.polls.map((poll) => this.#renderPoll(poll))}</div>
    `;
  }

  #renderPoll(poll: Poll): TemplateResult {
    const total = poll.answers.reduce((sum, { votes }) => sum + votes, 0) || 1;
    return html`<uui-box headline=${poll.question} headline-variant="h3">
      <dl>
        ${poll.answers.map(
          ({ text, votes }) => html`
            <dt>${text}</dt>
            <dd>
              <span style="width: ${(80 * votes) / total}%"></span
              >${this.localize.number(votes / total, { style: 'percent' })}
            </dd>
          `,
        )}
      </dl>
      <uui-button
        look="secondary"
        label=${this.localize.term('polls_edit')}
        @click=${() => this.#edit(poll)}
      ></uui-button>
      <uui-button
        color="danger"
        label=${this.localize.term('polls_delete')}
        @click=${() => this.#delete(poll)}
      ></uui-button>
    </uui-box>`;
  }

  static override styles = [
    UmbTextStyles,
    css`
      :host {
        display: block;
        padding: var(--uui-size-layout-1);
      }
      .heading {
        display: flex;
        align-items: baseline;
        justify-content: space-between;
      }
      .polls {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(360px, 1fr));
        gap: var(--uui-size-space-5);
      }
      dl {
        display: grid;
        grid-template-columns: 8em 1fr;
        gap: var(--uui-size-space-3);
        margin-top: 0;
      }
      dd {
        display: flex;
        gap: var(--uui-size-space-3);
        margin: 0;
      }
      dd span {
        border-radius: 3px;
        background: var(--uui-color-selected);
      }
    `,
  ];
}
