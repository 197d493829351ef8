import {
  answerIconRequests,
  type BackofficeServices,
  provideServices,
} from '../../services/backoffice-services.js';
import { noModals } from '../../services/dialog-parts/dialog-frame.js';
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
import { Overlays } from './services/overlays.js';
import type { Injector } from './umbraco.js';

/** These last as long as the backoffice. Dialogs and guards end with the root that started them. */
type Lasting = Omit<BackofficeServices, 'dialogs' | 'navigation'> & { readonly overlays: Overlays };

const lastingByInjector = new WeakMap<Injector, Lasting>();

function createLasting(injector: Injector): Lasting {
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
    overlays: new Overlays(injector),
  };
}

/**
 * Gives an element every backoffice service on Umbraco 8-13, from a directive that you write yourself:
 * `litDirective({ element, setup: provideUmbracoServices })`. Extensions from a manifest have them already.
 */
export function provideUmbracoServices(root: HTMLElement, injector: Injector): () => void {
  return provideClassicServices(root, injector);
}

export function provideClassicServices(root: HTMLElement, injector: Injector, plugin?: Plugin): () => void {
  const lasting = lastingByInjector.get(injector) ?? createLasting(injector);
  lastingByInjector.set(injector, lasting);
  const presence = new Presence();
  const dialogs = createDialogs(
    injector,
    lasting,
    plugin ? (alias) => loadModal(plugin, alias) : noModals,
    presence,
  );
  const navigation = createNavigation(injector, { ...lasting, dialogs }, presence);
  provideServices(root, { ...lasting, dialogs, navigation });
  answerIconRequests(root, lasting.icons);
  shieldFromHotkeys(root);
  return () => presence.leave();
}
