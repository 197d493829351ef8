/**
 * The backoffice's services, which are the same on Umbraco 8 to 18, and the contexts that deliver them.
 *
 * @packageDocumentation
 */

export { ContextHost, type WithContextHost } from './context/context-host.js';
export { contextOf } from './context/context-of.js';
export { requireContext } from './context/request-context.js';
export type { ContextToken } from './context/tokens.js';
export { cultureContext } from './services/culture.js';
export { currentUserContext, type User } from './services/current-user.js';
export {
  type ConfirmOptions,
  type Dialog,
  type DialogElement,
  type DialogOptions,
  type Dialogs,
  dialogsContext,
  type PickedItem,
  type PickedLink,
} from './services/dialogs.js';
export { type Entity, entityContext } from './services/entity.js';
export {
  type Http,
  httpContext,
  HttpError,
  type HttpErrorReason,
  type HttpOptions,
} from './services/http.js';
export { type Icons, iconsContext } from './services/icons.js';
export { type Localization, localizationContext } from './services/localization.js';
export { type Navigation, navigationContext } from './services/navigation.js';
export {
  type NotificationOptions,
  type Notifications,
  notificationsContext,
} from './services/notifications.js';
export type { PropertyEditorConfig, PropertyEditorElement } from './services/property-editor.js';
export { LocalizeController } from './services/controllers/localize-controller.js';
export type { Observed, Subscribable, Unsubscribe } from './services/observed.js';
export { ServiceController } from './services/controllers/service-controller.js';
