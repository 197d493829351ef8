import {
  css,
  customElement,
  html,
  repeat,
  state,
  type TemplateResult,
} from '@umbraco-cms/backoffice/external/lit';
import { UmbId } from '@umbraco-cms/backoffice/id';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UmbSorterController } from '@umbraco-cms/backoffice/sorter';
import type { Answer } from '../types.js';
import { POLL_WORKSPACE_CONTEXT } from './workspace.context-token.js';

/** Edits the answers of the open poll. */
@customElement('polls-authoring')
export default class Authoring extends UmbLitElement {
  @state() private answers: Answer[] = [];
  #workspace?: typeof POLL_WORKSPACE_CONTEXT.TYPE;

  readonly #sorter = new UmbSorterController<Answer>(this, {
    getUniqueOfElement: (element) => element.dataset['unique'],
    getUniqueOfModel: ({ unique }) => unique,
    containerSelector: '#answers',
    itemSelector: '.answer',
    handleSelector: 'umb-icon',
    onChange: ({ model }) => this.#workspace?.setAnswers(model),
  });

  constructor() {
    super();
    this.consumeContext(POLL_WORKSPACE_CONTEXT, (workspace) => {
      this.#workspace = workspace;
      this.observe(workspace?.answers, (answers = []) => {
        this.answers = answers;
        this.#sorter.setModel(answers);
      });
    });
  }

  #add(): void {
    this.#workspace?.setAnswers([...this.answers, { unique: UmbId.new(), text: '', votes: 0 }]);
  }

  #reword(index: number, event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    this.#workspace?.setAnswers(this.answers.with(index, { ...this.answers[index]!, text }));
  }

  #moveUp(index: number): void {
    const { answers } = this;
    this.#workspace?.setAnswers(answers.toSpliced(index - 1, 2, answers[index]!, answers[index - 1]!));
  }

  protected override render(): TemplateResult {
    return html`<uui-box headline=${this.localize.term('polls_answers')} headline-variant="h2">
      <div id="answers">
        ${repeat(
          this.answers,
          ({ unique }) => unique,
          (answer, index) => this.#renderAnswer(answer, index),
        )}
      </div>
      <uui-button
        look="placeholder"
        label=${this.localize.term('polls_addAnswer')}
        @click=${this.#add}
      ></uui-button>
    </uui-box>`;
  }

  #renderAnswer({ unique, text }: Answer, index: number): TemplateResult {
    return html`<div class="answer" data-unique=${unique}>
      <umb-icon name="icon-navigation"></umb-icon>
      <uui-input
        label=${this.localize.term('polls_answer', index + 1)}
        .value=${text}
        @input=${(event: Event) => this.#reword(index, event)}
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
    :host {
      display: block;
      padding: var(--uui-size-layout-1);
    }
    uui-input,
    [look='placeholder'] {
      width: 100%;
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
