import { Task } from '@lit/task';
import { html, LitElement, type TemplateResult } from 'lit';
import { dialogsContext, LocalizeController, requireContext, ServiceController } from 'umbraco-lit-bridge';
import { type Redirect, type Redirects, redirectsContext } from './redirects.js';

/** A view of something from the backend. It loads again when a redirect changes, or its own `inputs` do. */
export abstract class RedirectsView<Data> extends LitElement {
  protected readonly localize = new LocalizeController(this);
  readonly #redirects = new ServiceController(this, redirectsContext);
  readonly #task = new Task(this, {
    args: () => [this.#redirects.service?.revision, ...this.inputs],
    task: (_, { signal }) => this.load(this.redirects, signal),
  });

  protected abstract load(redirects: Redirects, signal: AbortSignal): Promise<Data>;

  protected get inputs(): unknown[] {
    return [];
  }

  protected get redirects(): Redirects {
    return requireContext(this, redirectsContext);
  }

  protected text(key: string, ...args: unknown[]): string {
    return this.localize.term(`urlTracker_${key}`, ...args);
  }

  protected count(value: number): string {
    return value.toLocaleString(this.localize.language);
  }

  protected edit(redirect: Partial<Redirect>): void {
    const headline = redirect.id ? this.text('editOne', redirect.from) : this.text('create');
    void requireContext(this, dialogsContext).open(this, 'UrlTracker.RedirectEditor', {
      type: 'sidebar',
      headline,
      data: redirect,
    });
  }

  /** The last data stays on screen while newer data loads. */
  protected whenLoaded(render: (data: Data) => unknown): unknown {
    const { value, error } = this.#task;
    if (error) return this.#renderError(error as Error);
    return value === undefined
      ? html`<uui-loader-bar role="status" aria-label=${this.text('loading')}></uui-loader-bar>`
      : render(value);
  }

  #renderError({ message }: Error): TemplateResult {
    return html`
      <p role="alert">${message}</p>
      <uui-button look="secondary" label=${this.text('retry')} @click=${() => this.#task.run()}></uui-button>
    `;
  }
}
