import { html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { RedirectsView } from '../redirects-view.js';
import type { MissingPage, Redirects } from '../redirects.js';
import { tableStyles } from '../styles.js';

@customElement('url-tracker-recommendations')
export class Recommendations extends RedirectsView<MissingPage[]> {
  protected load(redirects: Redirects, signal: AbortSignal): Promise<MissingPage[]> {
    return redirects.missing(signal);
  }

  protected override render(): TemplateResult {
    return html`<uui-box headline=${this.text('missing')} headline-variant="h2">
      ${this.whenLoaded((pages) => (pages.length > 0 ? this.#renderTable(pages) : html`<p>${this.text('noneMissing')}</p>`))}
    </uui-box>`;
  }

  #renderTable(pages: MissingPage[]): TemplateResult {
    return html`
      <p>${this.text('missingIntro')}</p>
      <table>
        <tr>
          <th>${this.text('from')}</th>
          <th class="end">${this.text('visits')}</th>
          <th class="end">${this.text('actions')}</th>
        </tr>
        ${pages.map(
          ({ from, visits }) => html`
            <tr>
              <td>${from}</td>
              <td class="end">${this.count(visits)}</td>
              <td class="end">
                <uui-button
                  look="secondary"
                  label=${this.text('redirectOne', from)}
                  @click=${() => this.edit({ from })}
                  >${this.text('redirect')}</uui-button
                >
              </td>
            </tr>
          `,
        )}
      </table>
    `;
  }

  static override styles = tableStyles;
}
