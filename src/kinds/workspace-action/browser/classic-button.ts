import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { requireContext } from '../../../context/request-context.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { messageOf } from '../../../dom/problem.js';
import { notificationsContext } from '../../../services/notifications.js';
import type { Extension, Manifest } from '../../../hosts/shared/plugin.js';
import type { ApiHost } from '../../../hosts/classic/umbraco-api/api-host.js';

interface Action {
  readonly manifest: Manifest;
  readonly isDisabled?: { subscribe(listener: (isDisabled: boolean) => void): unknown };
  getHref?(): Promise<string | undefined>;
  execute(): Promise<void>;
}

class ActionButton extends UmbLitElement {
  static properties = { href: { state: true }, isDisabled: { state: true }, state: { state: true } };
  declare href?: string;
  declare isDisabled?: boolean;
  declare state?: 'waiting' | 'success' | 'failed';
  readonly #action: Action;

  constructor(action: Action) {
    super();
    this.#action = action;
    action.isDisabled?.subscribe((isDisabled) => {
      this.isDisabled = isDisabled;
    });
    void action.getHref?.().then((href) => {
      this.href = href;
    });
  }

  async #execute(): Promise<void> {
    const notifications = requireContext(this, notificationsContext);
    this.state = 'waiting';
    try {
      await this.#action.execute();
      this.state = 'success';
    } catch (error) {
      this.state = 'failed';
      // Other reasons are no news to the user: an invalid form, a closed modal, a failure that a repository has shown.
      if (error instanceof Error) notifications.show({ level: 'error', message: messageOf(error) });
      else if (error) console.warn(error);
    }
  }

  protected override render(): unknown {
    const { name, meta: { label = name, look = 'outline', color = 'default' } = {} } = this.#action.manifest;
    return html`<uui-button
      label=${String(label).replace(/^#(\w+)$/, (_, key: string) => this.localize.term(key))}
      look=${look}
      color=${color}
      .href=${this.href}
      .state=${this.state}
      ?disabled=${this.isDisabled}
      @click=${this.#execute}
    ></uui-button>`;
  }
}
defineUnique('workspace-action', ActionButton);

/** Makes each of some workspace actions, and puts its button into the bar that hosts it. */
export async function addActionButtons(bar: ApiHost, actions: readonly Extension[]): Promise<void> {
  for (const extension of actions) {
    const action = await bar.createApi<Action>(extension, { meta: extension.manifest.meta });
    if (action) bar.append(new ActionButton(action));
  }
}
