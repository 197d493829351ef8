import { css, customElement, html, repeat, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbId } from '@umbraco-cms/backoffice/id';
import { UmbModalBaseElement } from '@umbraco-cms/backoffice/modal';
import { UmbSorterController } from '@umbraco-cms/backoffice/sorter';
import { PollRepository } from './repository.js';
import type { Answer, Poll } from './store.js';

const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

@customElement('polls-editor-modal')
export default class EditorModal extends UmbModalBaseElement<object, Poll> {
  readonly #repository = new PollRepository(this);
  readonly #sorter = new UmbSorterController<Answer>(this, {
    getUniqueOfElement: (element) => element.dataset['unique'],
    getUniqueOfModel: ({ unique }) => unique,
    containerSelector: '#answers',
    itemSelector: '.answer',
    handleSelector: 'umb-icon',
    onChange: ({ model: answers }) => this.updateValue({ answers }),
  });

  #add(): void {
    this.updateValue({ answers: [...this.value.answers, { unique: UmbId.new(), text: '', votes: 0 }] });
  }

  #change(index: number, changes: Partial<Answer>): void {
    this.updateValue({
      answers: this.value.answers.with(index, { ...this.value.answers[index]!, ...changes }),
    });
  }

  #moveUp(index: number): void {
    const { answers } = this.value;
    this.updateValue({ answers: answers.toSpliced(index - 1, 2, answers[index]!, answers[index - 1]!) });
  }

  async #save(): Promise<void> {
    if (await this.#repository.save(this.value)) this._submitModal();
  }

  protected override willUpdate(): void {
    this.#sorter.setModel(this.value.answers);
  }

  protected override render(): TemplateResult {
    const { question, answers } = this.value;
    return html`<umb-body-layout headline=${question || this.localize.term('polls_create')}>
      <uui-box>
        <strong><umb-localize key="polls_question"></umb-localize></strong>
        <uui-input
          label=${this.localize.term('polls_question')}
          .value=${question}
          @input=${(event: Event) => this.updateValue({ question: textOf(event) })}
        ></uui-input>
        <strong><umb-localize key="polls_answers"></umb-localize></strong>
        <div id="answers">
          ${repeat(
            answers,
            ({ unique }) => unique,
            (answer, index) => this.#renderAnswer(answer, index),
          )}
        </div>
        <uui-button
          look="placeholder"
          label=${this.localize.term('polls_addAnswer')}
          @click=${this.#add}
        ></uui-button>
      </uui-box>
      <uui-button
        slot="actions"
        label=${this.localize.term('general_cancel')}
        @click=${() => this._rejectModal()}
      ></uui-button>
      <uui-button
        slot="actions"
        look="primary"
        label=${this.localize.term('polls_save')}
        ?disabled=${!question}
        @click=${this.#save}
      ></uui-button>
    </umb-body-layout>`;
  }

  #renderAnswer({ unique, text }: Answer, index: number): TemplateResult {
    return html`<div class="answer" data-unique=${unique}>
      <umb-icon name="icon-navigation"></umb-icon>
      <uui-input
        label=${this.localize.term('polls_answer', index + 1)}
        .value=${text}
        @input=${(event: Event) => this.#change(index, { text: textOf(event) })}
      ></uui-input>
      <uui-button
        compact
        label=${this.localize.term('polls_moveUp', index + 1)}
        ?disabled=${index === 0}
        @click=${() => this.#moveUp(index)}
      >
        <uui-icon name="icon-arrow-up"></uui-icon>
      </uui-button>
    </div>`;
  }

  static override styles = css`
    strong {
      display: block;
      margin-bottom: var(--uui-size-space-2);
    }
    uui-input,
    [look='placeholder'] {
      width: 100%;
    }
    uui-box > uui-input {
      margin-bottom: var(--uui-size-space-5);
    }
    .answer {
      display: flex;
      gap: var(--uui-size-space-3);
      margin-bottom: var(--uui-size-space-3);
    }
    .answer[drag-placeholder] {
      opacity: 0.3;
    }
    umb-icon {
      cursor: grab;
    }
  `;
}
