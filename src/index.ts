export { ContextHost } from './context/context-host.js';
export { requireContext } from './context/request-context.js';
export { type Http, httpContext, HttpError, type HttpOptions } from './services/http.js';
export { type Localization, localizationContext } from './services/localization.js';
export { LocalizeController } from './services/shared/localize-controller.js';
export type { Observed } from './services/shared/observed.js';
export { ServiceController } from './services/shared/service-controller.js';
