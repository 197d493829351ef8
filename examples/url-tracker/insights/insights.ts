import { type Context, createContext } from '@lit/context';
import { Task } from '@lit/task';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { LocalizeController, navigationContext, requireContext, ServiceController } from 'umbraco-lit-bridge';
import type { Redirect, Redirects } from '../src/redirects.js';

// No code is shared with the dashboard: the key is enough.
const redirectsContext: Context<string, Redirects> = createContext('url-tracker/redirects');

type Total = Redirect['target'] & { visits: number };

class InsightsTab extends LitElement {
  readonly #localize = new LocalizeController(this);
  readonly #redirects = new ServiceController(this, redirectsContext);
  readonly #totals = new Task(this, {
    args: () => [this.#redirects.service?.revision],
    task: async (_, { signal }) =>
      sumByPage((await requireContext(this, redirectsContext).find({}, signal)).items),
  });

  protected override render(): TemplateResult {
    return html`<uui-box headline=${this.#localize.term('urlTracker_byPage')} headline-variant="h2">
      ${this.#totals.render({
        error: (error) => html`<p role="alert">${(error as Error).message}</p>`,
        complete: (totals) => totals.map((total) => this.#renderTotal(total, totals[0]!.visits)),
      })}
    </uui-box>`;
  }

  #renderTotal({ key, name, visits }: Total, most: number): TemplateResult {
    return html`<div>
      <uui-button
        label=${name}
        @click=${() => requireContext(this, navigationContext).openDocument(key)}
      ></uui-button>
      <meter aria-label=${name} value=${visits} max=${most}></meter>
      ${visits.toLocaleString(this.#localize.language)}
    </div>`;
  }

  static override styles = css`
    div {
      display: grid;
      grid-template-columns: 10em 1fr 4em;
      align-items: center;
      gap: var(--uui-size-space-4);
      text-align: end;
      --uui-button-content-align: start;
    }
    meter {
      width: 100%;
    }
  `;
}

function sumByPage(redirects: Redirect[]): Total[] {
  const totals = new Map<string, Total>();
  for (const { target, visits } of redirects) {
    totals.set(target.key, { ...target, visits: visits + (totals.get(target.key)?.visits ?? 0) });
  }
  return [...totals.values()].sort((a, b) => b.visits - a.visits);
}

customElements.define('url-tracker-insights', InsightsTab);
