import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { state } from 'lit/decorators.js';
import {
  type Dialog,
  dialogsContext,
  type HttpError,
  LocalizeController,
  notificationsContext,
  requireContext,
} from 'umbraco-lit-bridge';
import { type Redirect, redirectsContext } from './redirects.js';

/** A sidebar that creates or edits a redirect. It gets the backend from the view that opened it. */
export default class RedirectEditor extends LitElement {
  declare dialog: Dialog<Partial<Redirect>>;
  @state() private changes: Partial<Redirect> = {};
  @state() private problem = '';
  @state() private isSaving = false;
  readonly #localize = new LocalizeController(this);

  get #draft(): Partial<Redirect> {
    return { from: '', permanent: true, ...this.dialog.data, ...this.changes };
  }

  get #canSave(): boolean {
    return !!(this.#draft.from && this.#draft.target) && !this.isSaving;
  }

  #change(changes: Partial<Redirect>): void {
    this.changes = { ...this.changes, ...changes };
  }

  async #choose(): Promise<void> {
    const [page] = (await requireContext(this, dialogsContext).pickContent()) ?? [];
    if (page) this.#change({ target: { key: page.key, name: page.name } });
  }

  async #save(): Promise<void> {
    if (!this.#canSave) return;
    const notifications = requireContext(this, notificationsContext);
    this.isSaving = true;
    try {
      await requireContext(this, redirectsContext).save(this.#draft);
      notifications.show({
        level: 'success',
        message: this.#localize.term('urlTracker_saved', this.#draft.from),
      });
      this.dialog.submit();
    } catch (error) {
      const { body, message } = error as HttpError;
      this.problem = (body as { title?: string } | undefined)?.title ?? message;
      this.isSaving = false;
    }
  }

  protected override render(): TemplateResult {
    const text = (key: string): string => this.#localize.term(`urlTracker_${key}`);
    const { from, target, permanent } = this.#draft;
    return html`
      <div class="fields">
        <strong>${text('from')}</strong>
        <uui-input
          label=${text('from')}
          .value=${from}
          @input=${(event: Event) => this.#change({ from: (event.target as HTMLInputElement).value })}
          @keydown=${({ key }: KeyboardEvent) => key === 'Enter' && this.#save()}
        ></uui-input>
        <strong>${text('to')}</strong>
        <uui-button
          look=${target ? 'outline' : 'placeholder'}
          label=${target?.name ?? text('choose')}
          @click=${this.#choose}
        ></uui-button>
        <uui-toggle
          label=${text('permanent')}
          .checked=${permanent}
          @change=${() => this.#change({ permanent: !permanent })}
        ></uui-toggle>
        ${this.problem ? html`<p role="alert">${this.problem}</p>` : nothing}
      </div>
      <div class="actions">
        <uui-button label=${text('cancel')} @click=${() => this.dialog.cancel()}></uui-button>
        <uui-button
          look="primary"
          label=${text('save')}
          ?disabled=${!this.#canSave}
          @click=${this.#save}
        ></uui-button>
      </div>
    `;
  }

  static override styles = css`
    :host {
      display: grid;
      grid-template-rows: 1fr auto;
      height: 100%;
    }
    .fields {
      display: flex;
      flex-direction: column;
      gap: var(--uui-size-space-2);
      padding: var(--uui-size-layout-1);
    }
    .fields > :is(uui-input, uui-button) {
      margin-bottom: var(--uui-size-space-4);
    }
    .actions {
      display: flex;
      justify-content: end;
      gap: var(--uui-size-space-3);
      padding: var(--uui-size-space-4) var(--uui-size-layout-1);
      border-top: 1px solid var(--uui-color-divider);
    }
    p {
      color: var(--uui-color-danger-standalone);
    }
  `;
}
