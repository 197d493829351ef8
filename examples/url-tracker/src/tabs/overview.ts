import { css, html, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import { RedirectsView } from '../redirects-view.js';
import type { Overview, Redirects } from '../redirects.js';
import { tableStyles } from '../styles.js';

@customElement('url-tracker-overview')
export class OverviewTab extends RedirectsView<Overview> {
  protected load(redirects: Redirects, signal: AbortSignal): Promise<Overview> {
    return redirects.overview(signal);
  }

  protected override render(): unknown {
    return this.whenLoaded(
      ({ redirects, visits, missing, busiest }) => html`
        <div class="figures">
          ${this.#renderFigure('redirects', 'icon-link', redirects)}
          ${this.#renderFigure('hits', 'icon-bar-chart', visits)}
          ${this.#renderFigure('missing', 'icon-alert', missing)}
        </div>
        <uui-box headline=${this.text('busiest')} headline-variant="h2">
          <table>
            <tr>
              <th>${this.text('from')}</th>
              <th>${this.text('to')}</th>
              <th class="end" colspan="2">${this.text('visits')}</th>
            </tr>
            ${busiest.map(
              ({ from, target, visits }) => html`
                <tr>
                  <td>${from}</td>
                  <td>${target.name}</td>
                  <td class="track">
                    <div style="width: ${(100 * visits) / (busiest[0]!.visits || 1)}%"></div>
                  </td>
                  <td class="end">${this.count(visits)}</td>
                </tr>
              `,
            )}
          </table>
        </uui-box>
      `,
    );
  }

  #renderFigure(key: string, icon: string, value: number): TemplateResult {
    return html`<uui-box>
      <div class="figure">
        <uui-icon name=${icon}></uui-icon>
        <div><strong>${this.count(value)}</strong> ${this.text(key)}</div>
      </div>
    </uui-box>`;
  }

  static override styles = [
    tableStyles,
    css`
      .figures {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(180px, 1fr));
        gap: var(--uui-size-space-5);
        margin-bottom: var(--uui-size-space-5);
      }
      .figure {
        display: flex;
        align-items: center;
        gap: var(--uui-size-space-5);
      }
      uui-icon {
        font-size: 28px;
        color: var(--uui-color-selected);
      }
      strong {
        display: block;
        font-size: 28px;
        line-height: 1.2;
      }
      .track {
        width: 40%;
      }
      .track div {
        height: 8px;
        border-radius: 4px;
        background: var(--uui-color-selected);
      }
    `,
  ];
}
