import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { whileEmpty } from '../../context/provide.js';
import { type BackofficeServices, provideServices } from '../../services/backoffice-services.js';
import { Presence } from '../../services/presence.js';
import { createHttp } from '../../services/requests/create-http.js';
import { type Extension, type Plugin, showExtension } from '../shared/plugin.js';
import { createCulture } from './services/culture.js';
import { createCurrentUser } from './services/current-user.js';
import type { Stays } from './services/departures.js';
import { createDialogs } from './services/dialogs.js';
import { createHttpHost } from './services/http.js';
import { createIcons } from './services/icons.js';
import { createLocalization } from './services/localization.js';
import { createNavigation } from './services/navigation.js';
import { createNotifications } from './services/notifications.js';

/**
 * The element that Umbraco renders for an extension. It provides the services and holds the author's element.
 * Umbraco needs a controller host there, and the author's element need not be one.
 */
export abstract class Root extends UmbLitElement {
  protected abstract readonly plugin: Plugin;
  protected abstract readonly extension: Extension;
  /** Says which changes of the address leave the extension on show, where the path does not decide that. */
  declare protected readonly stays?: Stays;
  readonly #presence = new Presence();
  #hasStarted = false;

  /** Runs once, before the author's element is connected. */
  protected prepare?(element: HTMLElement): void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#presence.enter();
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    this.style.display = 'contents';
    whileEmpty(this, () => {
      provideServices(this, this.#createServices());
      this.plugin.features?.forEach((provideFeature) => provideFeature(this));
    });
    void showExtension(this, this.extension, (element) => this.prepare?.(element));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Sorting takes an element out and puts it back at once, which should not close its dialogs.
    queueMicrotask(() => {
      if (!this.isConnected) this.#presence.leave();
    });
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }

  #createServices(): BackofficeServices {
    const currentUser = createCurrentUser(this);
    const http = createHttp(createHttpHost(this));
    const localization = createLocalization(this);
    const dialogs = createDialogs(this, this.plugin, http, this.#presence);
    return {
      culture: createCulture(this),
      currentUser,
      dialogs,
      http,
      icons: createIcons(this),
      localization,
      navigation: createNavigation({ currentUser, dialogs, localization }, this.#presence, this.stays),
      notifications: createNotifications(this),
    };
  }
}
