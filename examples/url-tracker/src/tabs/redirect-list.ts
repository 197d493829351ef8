import { css, html, nothing, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { dialogsContext, notificationsContext, requireContext } from 'umbraco-lit-bridge';
import { RedirectsView } from '../redirects-view.js';
import type { Redirect, Redirects } from '../redirects.js';
import { tableStyles } from '../styles.js';

const PAGE_SIZE = 8;

type Page = { total: number; items: Redirect[] };

@customElement('url-tracker-redirects')
export class RedirectList extends RedirectsView<Page> {
  @state() private search = '';
  @state() private page = 1;

  protected override get inputs(): unknown[] {
    return [this.search, this.page];
  }

  protected async load(redirects: Redirects, signal: AbortSignal): Promise<Page> {
    const found = await redirects.find({ search: this.search, page: this.page, size: PAGE_SIZE }, signal);
    // The last redirect on a page may have been deleted.
    if (found.items.length === 0 && this.page > 1) this.page--;
    return found;
  }

  async #delete(redirect: Redirect): Promise<void> {
    const notifications = requireContext(this, notificationsContext);
    const isSure = await requireContext(this, dialogsContext).confirm({
      headline: this.text('deleteOne', redirect.from),
      message: this.text('deleteWarning', redirect.from),
      confirmLabel: this.text('delete'),
      danger: true,
    });
    if (!isSure) return;
    try {
      await this.redirects.delete(redirect);
      notifications.show({ level: 'success', message: this.text('deleted', redirect.from) });
    } catch (error) {
      notifications.show({ level: 'error', message: (error as Error).message });
    }
  }

  #onSearch(event: Event): void {
    this.search = (event.target as HTMLInputElement).value;
    this.page = 1;
  }

  protected override render(): TemplateResult {
    return html`
      <uui-box>
        <div class="tools">
          <uui-input
            type="search"
            label=${this.text('search')}
            placeholder=${this.text('search')}
            @input=${this.#onSearch}
          ></uui-input>
          <uui-button look="primary" label=${this.text('create')} @click=${() => this.edit({})}></uui-button>
        </div>
        ${this.whenLoaded((page) => (page.total > 0 ? this.#renderPage(page) : html`<p>${this.text('none')}</p>`))}
      </uui-box>
    `;
  }

  #renderPage({ total, items }: Page): TemplateResult {
    return html`
      <table>
        <tr>
          <th>${this.text('from')}</th>
          <th>${this.text('to')}</th>
          <th>${this.text('kind')}</th>
          <th class="end">${this.text('visits')}</th>
          <th class="end">${this.text('actions')}</th>
        </tr>
        ${items.map((redirect) => this.#renderRow(redirect))}
      </table>
      ${
        total > PAGE_SIZE
          ? html`<uui-pagination
              label=${this.text('pages')}
              .total=${Math.ceil(total / PAGE_SIZE)}
              .current=${this.page}
              @change=${(event: Event) => (this.page = (event.target as HTMLElement & { current: number }).current)}
            ></uui-pagination>`
          : nothing
      }
    `;
  }

  #renderRow(redirect: Redirect): TemplateResult {
    const { from, target, permanent, visits } = redirect;
    return html`
      <tr>
        <td>${from}</td>
        <td>${target.name}</td>
        <td>
          <uui-tag look=${permanent ? 'secondary' : 'outline'}
            >${this.text(permanent ? 'permanent' : 'temporary')}</uui-tag
          >
        </td>
        <td class="end">${this.count(visits)}</td>
        <td class="end">
          <uui-button label=${this.text('editOne', from)} @click=${() => this.edit(redirect)}
            >${this.text('edit')}</uui-button
          >
          <uui-button
            color="danger"
            label=${this.text('deleteOne', from)}
            @click=${() => this.#delete(redirect)}
            >${this.text('delete')}</uui-button
          >
        </td>
      </tr>
    `;
  }

  static override styles = [
    tableStyles,
    css`
      .tools {
        display: flex;
        justify-content: space-between;
        margin-bottom: var(--uui-size-space-4);
      }
      uui-pagination {
        display: block;
        margin-top: var(--uui-size-space-4);
      }
    `,
  ];
}
