import { css, customElement, html, state, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import type { Answer } from '../types.js';
import { POLL_WORKSPACE_CONTEXT } from './workspace.context-token.js';

/** Shows each answer's share of the votes. */
@customElement('polls-results')
export default class Results extends UmbLitElement {
  @state() private answers: Answer[] = [];

  constructor() {
    super();
    this.consumeContext(POLL_WORKSPACE_CONTEXT, (workspace) =>
      this.observe(workspace?.answers, (answers = []) => (this.answers = answers)),
    );
  }

  protected override render(): TemplateResult {
    const total = this.answers.reduce((sum, { votes }) => sum + votes, 0);
    return html`<uui-box headline=${this.localize.term('polls_total', total)} headline-variant="h2">
      <dl>${this.answers.map(({ text, votes }) => this.#renderShare(text, total && votes / total))}</dl>
    </uui-box>`;
  }

  #renderShare(text: string, share: number): TemplateResult {
    return html`
      <dt>${text}</dt>
      <dd><span style="width: ${80 * share}%"></span>${this.localize.number(share, { style: 'percent' })}</dd>
    `;
  }

  static override styles = css`
    :host {
      display: block;
      padding: var(--uui-size-layout-1);
    }
    dl {
      display: grid;
      grid-template-columns: 10em 1fr;
      gap: var(--uui-size-space-3);
      margin: 0;
    }
    dd {
      display: flex;
      gap: var(--uui-size-space-3);
      margin: 0;
    }
    span {
      border-radius: 3px;
      background: var(--uui-color-selected);
    }
  `;
}
