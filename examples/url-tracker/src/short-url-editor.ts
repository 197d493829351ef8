import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  LocalizeController,
  type PropertyEditorConfig,
  type PropertyEditorElement,
} from 'umbraco-lit-bridge';

export interface ShortUrl {
  slug: string;
  permanent: boolean;
}

export default class ShortUrlEditor extends LitElement implements PropertyEditorElement<ShortUrl> {
  @property({ attribute: false }) value?: ShortUrl;
  @property({ attribute: false }) config?: PropertyEditorConfig;
  @property({ type: Boolean }) readonly = false;
  readonly #localize = new LocalizeController(this);

  get validationMessage(): string {
    return this.#localize.term('urlTracker_badSlug');
  }

  checkValidity(): boolean {
    return /^[a-z\d-]*$/.test(this.value?.slug ?? '');
  }

  #change(changes: Partial<ShortUrl>): void {
    const value = { slug: '', permanent: false, ...this.value, ...changes };
    this.value = value.slug ? value : undefined;
    this.dispatchEvent(new Event('change'));
  }

  protected override render(): TemplateResult {
    const { slug = '', permanent = false } = this.value ?? {};
    return html`
      <uui-input
        label=${this.#localize.term('urlTracker_slug')}
        .value=${slug}
        ?readonly=${this.readonly}
        @input=${(event: Event) => this.#change({ slug: (event.target as HTMLInputElement).value })}
      >
        <span slot="prepend">${this.config?.getValueByAlias('prefix')}</span>
      </uui-input>
      <uui-toggle
        label=${this.#localize.term('urlTracker_permanent')}
        .checked=${permanent}
        ?disabled=${this.readonly || !slug}
        @change=${() => this.#change({ permanent: !permanent })}
      ></uui-toggle>
    `;
  }

  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: var(--uui-size-space-5);
    }
    span {
      display: grid;
      align-self: stretch;
      align-items: center;
      padding: 0 var(--uui-size-space-3);
      background: var(--uui-color-surface-alt);
    }
  `;
}
