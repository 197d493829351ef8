import { css, html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';

/** One of UUI's form controls, or an element with `UmbFormControlMixin`. */
interface Control extends EventTarget {
  readonly pristine?: boolean;
  readonly validationMessage?: string;
}

/**
 * `<umb-form-validation-message>`: says why the controls inside it, or inside the element that `for` names, are
 * invalid. A message stays text, where Umbraco 17's `form-validation-message.element.ts` takes it as HTML.
 */
export default class FormValidationMessage extends UmbLitElement {
  static properties = { for: {} };
  declare for?: string | HTMLElement;
  readonly #messages = new Map<Control, string>();
  #listening: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listen();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  protected override willUpdate(changed: Map<PropertyKey, unknown>): void {
    if (changed.has('for')) this.#listen();
  }

  #listen(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    const root = this.getRootNode() as Partial<Document>;
    const scope = (typeof this.for === 'string' ? root.getElementById?.(this.for) : this.for) ?? this;
    for (const type of ['invalid', 'valid']) scope.addEventListener(type, this.#note, { signal });
  }

  readonly #note = (event: Event): void => {
    const control = event.composedPath()[0] as Control;
    // A pristine control is one that the user has neither changed nor tried to save.
    if (event.type === 'invalid' && control.pristine === false)
      this.#messages.set(control, this.localize.string(control.validationMessage ?? ''));
    else this.#messages.delete(control);
    this.requestUpdate();
  };

  protected override render(): unknown {
    const messages = [...this.#messages.values()].map((message) => html`<div>${message}</div>`);
    return html`<slot></slot>
      <div id="messages" aria-live="polite">${messages}<slot name="message"></slot></div>`;
  }

  static styles = css`
    #messages {
      color: var(--uui-color-danger-standalone);
    }
  `;
}
