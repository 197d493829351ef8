import { customElement, html, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** The frame around a poll. Umbraco fills it with the workspace's views and actions. */
@customElement('polls-editor')
export default class PollEditor extends UmbLitElement {
  protected override render(): TemplateResult {
    const question = this.localize.term('polls_question');
    return html`<umb-entity-detail-workspace-editor>
      <umb-workspace-header-name-editable
        slot="header"
        .label=${question}
        .placeholder=${question}
      ></umb-workspace-header-name-editable>
    </umb-entity-detail-workspace-editor>`;
  }
}
