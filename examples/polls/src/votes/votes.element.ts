import { css, customElement, html, state, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UMB_PROPERTY_DATASET_CONTEXT } from '@umbraco-cms/backoffice/property';
import { VOTES_CONTEXT } from './votes.context.js';

@customElement('polls-votes-view')
export default class VotesView extends UmbLitElement {
  @state() private count = 0;
  @state() private name = '';

  constructor() {
    super();
    this.consumeContext(VOTES_CONTEXT, (votes) =>
      this.observe(votes?.count, (count) => (this.count = count ?? 0)),
    );
    this.consumeContext(UMB_PROPERTY_DATASET_CONTEXT, (dataset) =>
      this.observe(dataset?.name, (name) => (this.name = name ?? '')),
    );
  }

  protected override render(): TemplateResult {
    return html`<uui-box headline=${this.localize.term('polls_votes')} headline-variant="h2">
      <output>${this.localize.term('polls_voteCount', this.name, this.count)}</output>
    </uui-box>`;
  }

  static override styles = css`
    :host {
      display: block;
      padding: var(--uui-size-layout-1);
    }
  `;
}
