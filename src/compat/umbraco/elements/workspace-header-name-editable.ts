import { css, html } from '@umbraco-cms/backoffice/external/lit';
import type { Observable } from '@umbraco-cms/backoffice/external/rxjs';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UMB_WORKSPACE_CONTEXT } from '../tokens.js';

interface NamedWorkspace {
  readonly name?: Observable<string | undefined>;
  readonly nameWriteGuard?: { isPermittedForName(): Observable<boolean> };
  readonly validationContext?: {
    readonly messages?: {
      addMessage(type: string, path: string, body: string): void;
      removeMessagesByTypeAndPath(type: string, path: string): void;
    };
    addValidator(validator: object): void;
    removeValidator(validator: object): void;
  };
  setName(name: string): void;
}

/** `<umb-workspace-header-name-editable>`: the open item's name, which a save requires. Imitates Umbraco 17's. */
export default class NameField extends UmbLitElement {
  static properties = {
    label: {},
    placeholder: {},
    readonly: { type: Boolean },
    name: { state: true },
    isWritable: { state: true },
    isValid: { state: true },
  };
  declare label?: string;
  declare placeholder?: string;
  declare readonly?: boolean;
  declare name?: string;
  declare isWritable?: boolean;
  declare isValid?: boolean;
  #workspace: NamedWorkspace | undefined;

  constructor() {
    super();
    this.consumeContext<NamedWorkspace>(UMB_WORKSPACE_CONTEXT as never, (workspace) => {
      this.#workspace?.validationContext?.removeValidator(this);
      this.#workspace = workspace;
      workspace?.validationContext?.addValidator(this);
      this.observe(workspace?.nameWriteGuard?.isPermittedForName(), (may) => (this.isWritable = may));
      this.observe(workspace?.name, (name) => {
        this.name = name;
        this.reset();
      });
    });
  }

  // These three, and `isValid`, make it a validator of Umbraco's.
  async validate(): Promise<void> {
    this.isValid = !!this.name;
    if (this.isValid) return;
    this.#workspace?.validationContext?.messages?.addMessage('client', '$.name', '#validation_invalidEmpty');
    throw new Error('The name is empty.');
  }

  reset(): void {
    this.isValid = true;
    this.#workspace?.validationContext?.messages?.removeMessagesByTypeAndPath('client', '$.name');
  }

  focusFirstInvalidElement(): void {
    this.renderRoot.querySelector<HTMLElement>('uui-input')?.focus();
  }

  protected override render(): unknown {
    const prompt = this.localize.term('placeholders_entername');
    return html`<uui-input
      id="nameInput"
      .value=${this.name ?? ''}
      label=${this.label ?? prompt}
      placeholder=${this.placeholder ?? prompt}
      ?readonly=${this.readonly || this.isWritable === false}
      aria-invalid=${this.isValid === false}
      @input=${({ target }: Event) => this.#workspace?.setName((target as HTMLInputElement).value)}
    ></uui-input>`;
  }

  static styles = css`
    :host {
      display: grid;
      flex: 1;
    }
    [aria-invalid='true'] {
      border-color: var(--uui-color-danger);
      outline: 1px solid var(--uui-color-danger);
    }
  `;
}
