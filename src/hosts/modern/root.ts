import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { type BackofficeServices, provideServices } from '../../services/backoffice-services.js';
import { createHttp } from '../../services/requests/create-http.js';
import { type Extension, type Plugin, showExtension } from '../shared/plugin.js';
import { createCulture } from './services/culture.js';
import { createCurrentUser } from './services/current-user.js';
import { createDialogs } from './services/dialogs.js';
import { createHttpHost } from './services/http.js';
import { createIcons } from './services/icons.js';
import { createLocalization } from './services/localization.js';
import { createNavigation } from './services/navigation.js';
import { createNotifications } from './services/notifications.js';

/** What Umbraco sees of an extension. Umbraco needs a controller host, and the author's element need not be one. */
export abstract class Root extends UmbLitElement {
  protected abstract readonly plugin: Plugin;
  protected abstract readonly extension: Extension;
  #lasting: Omit<BackofficeServices, 'dialogs' | 'navigation'> | undefined;
  #lifetime: AbortController | undefined;

  /** Runs once, before the author's element is connected. */
  protected prepare?(element: HTMLElement): void;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#lifetime) return;
    const isFirst = !this.#lasting;
    const lasting = (this.#lasting ??= {
      culture: createCulture(this),
      currentUser: createCurrentUser(this),
      http: createHttp(createHttpHost(this)),
      icons: createIcons(this),
      localization: createLocalization(this),
      notifications: createNotifications(this),
    });
    const { signal } = (this.#lifetime = new AbortController());
    const dialogs = createDialogs(this, this.plugin, lasting.http, signal);
    provideServices(this, {
      ...lasting,
      dialogs,
      navigation: createNavigation({ ...lasting, dialogs }, signal),
    });
    if (!isFirst) return;
    this.style.display = 'contents';
    this.plugin.features?.forEach((provideFeature) => provideFeature(this));
    void showExtension(this, this.extension, (element) => this.prepare?.(element));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Sorting moves an element without ending it.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#lifetime?.abort();
      this.#lifetime = undefined;
    });
  }

  protected override render(): unknown {
    return html`<slot></slot>`;
  }
}
