export { ContextHost } from './context/context-host.js';
export { contextOf } from './context/context-of.js';
export { requireContext } from './context/request-context.js';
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
export { type Http, httpContext, HttpError, type HttpOptions } from './services/http.js';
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
export type { Observed } from './services/observed.js';
export { ServiceController } from './services/controllers/service-controller.js';
