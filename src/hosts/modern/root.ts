import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { whileEmpty } from '../../context/provide.js';
import { provideServices } from '../../services/backoffice-services.js';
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
import type { UmbracoElement } from './umbraco.js';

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
    whileEmpty(this, () => provideModernServices(this, this.plugin, this.#presence, this.stays));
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
}

/** Gives an element the services, and what else its plugin needs. */
export function provideModernServices(
  root: UmbracoElement,
  plugin: Plugin,
  presence: Presence,
  stays?: Stays,
): void {
  const currentUser = createCurrentUser(root);
  const http = createHttp(createHttpHost(root));
  const localization = createLocalization(root);
  const dialogs = createDialogs(root, plugin, http, presence);
  provideServices(root, {
    culture: createCulture(root),
    currentUser,
    dialogs,
    http,
    icons: createIcons(root),
    localization,
    navigation: createNavigation({ currentUser, dialogs, localization }, presence, stays),
    notifications: createNotifications(root),
  });
  plugin.features?.forEach((provideFeature) => provideFeature(root));
}
