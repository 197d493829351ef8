import { customElement, html, type TemplateResult } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { CREATE_POLL_PATH } from '../constants.js';

/** What the root of the tree opens. */
@customElement('polls-root')
export default class PollsRoot extends UmbLitElement {
  protected override render(): TemplateResult {
    return html`<umb-body-layout headline=${this.localize.term('polls_name')}>
      <uui-box>
        <p><umb-localize key="polls_introduction"></umb-localize></p>
        <uui-button
          look="primary"
          href=${CREATE_POLL_PATH}
          label=${this.localize.term('polls_create')}
        ></uui-button>
      </uui-box>
    </umb-body-layout>`;
  }
}
