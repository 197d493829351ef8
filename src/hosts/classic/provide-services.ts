import type { auto } from 'angular';
import { answerIconRequests } from '../../services/icon-requests.js';
import { type BackofficeServices, provideServices } from '../../services/backoffice-services.js';
import { noModals } from '../../services/dialog-parts/create-open.js';
import { Presence } from '../../services/presence.js';
import { loadModal, type Plugin } from '../shared/plugin.js';
import { repeatEarlyIconRequests } from '../../page/classic/early-icons.js';
import { shieldFromHotkeys } from './hotkeys.js';
import { createCulture } from './services/culture.js';
import { createCurrentUser } from './services/current-user.js';
import { createDialogs } from './services/dialogs.js';
import { createClassicHttp } from './services/http.js';
import { createIcons } from './services/icons.js';
import { createLocalization } from './services/localization.js';
import { createNavigation } from './services/navigation.js';
import { createNotifications } from './services/notifications.js';
import { OverlayStack } from './services/overlay-stack.js';
import type { Injector } from './umbraco.js';

/** The services that all roots share. Each root has its own dialogs and navigation, which end with it. */
type SharedServices = Omit<BackofficeServices, 'dialogs' | 'navigation'> & {
  readonly overlays: OverlayStack;
};

const sharedByInjector = new WeakMap<Injector, SharedServices>();

function createSharedServices(injector: Injector): SharedServices {
  repeatEarlyIconRequests();
  const http = createClassicHttp(injector);
  const currentUser = createCurrentUser(injector);
  return {
    http,
    currentUser,
    culture: createCulture(injector, http),
    icons: createIcons(injector),
    localization: createLocalization(injector, currentUser),
    notifications: createNotifications(injector),
    overlays: new OverlayStack(injector),
  };
}

/**
 * Gives an element every backoffice service on Umbraco 8-13, from a directive that you write yourself.
 * Extensions from a manifest have them already.
 *
 * @param root - The element that provides them, to itself and to everything inside it.
 * @param injector - The backoffice's `$injector`.
 * @returns A function that closes the element's dialogs and ends its guards.
 * @example
 * ```ts
 * litDirective({ element: ShopRoot, setup: provideUmbracoServices });
 * ```
 */
export function provideUmbracoServices(root: HTMLElement, injector: auto.IInjectorService): () => void {
  return provideClassicServices(root, injector);
}

/** As `provideUmbracoServices`. With a plugin, `dialogs.open` also finds its modals by alias. */
export function provideClassicServices(root: HTMLElement, injector: Injector, plugin?: Plugin): () => void {
  const shared = sharedByInjector.get(injector) ?? createSharedServices(injector);
  sharedByInjector.set(injector, shared);
  const presence = new Presence();
  const dialogs = createDialogs(
    injector,
    shared,
    plugin ? (alias) => loadModal(plugin, alias) : noModals,
    presence,
  );
  const navigation = createNavigation(injector, { ...shared, dialogs }, presence);
  provideServices(root, { ...shared, dialogs, navigation });
  answerIconRequests(root, shared.icons);
  shieldFromHotkeys(root);
  return () => presence.leave();
}
