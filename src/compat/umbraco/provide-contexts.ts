import { requireContext } from '../../context/request-context.js';
import { TOKEN_REQUEST, type TokenRequest } from '../../context/tokens.js';
import { httpContext } from '../../services/http.js';
import { localizationContext } from '../../services/localization.js';
import { createAuthContext } from './contexts/auth.js';
import { createCurrentUserContext } from './contexts/current-user.js';
import { openModal } from './contexts/modal-manager.js';
import { createNotificationContext } from './contexts/notifications.js';
import { createDatasetContext, createWorkspaceContext } from './contexts/workspace.js';
import { useHttp } from './http-client.js';
import { useLocalization } from './localization.js';

const FACTORIES: Readonly<Record<string, (root: Element) => object | undefined>> = {
  UmbAuthContext: createAuthContext,
  UmbCurrentUserContext: createCurrentUserContext,
  UmbModalManagerContext: () => ({ open: openModal }),
  UmbNotificationContext: createNotificationContext,
  UmbPropertyDatasetContext: createDatasetContext,
  UmbWorkspaceContext: createWorkspaceContext,
};

/** Answers requests for Umbraco's own contexts at a root that has the services. Each is made when first asked for. */
export function provideUmbracoContexts(root: HTMLElement): void {
  useLocalization(requireContext(root, localizationContext));
  useHttp(requireContext(root, httpContext));
  const made = new Map<string, object>();
  root.addEventListener(TOKEN_REQUEST, (event) => {
    const request = event as TokenRequest;
    const alias = request.contextAlias;
    const context =
      request.apiAlias === 'default' &&
      Object.hasOwn(FACTORIES, alias) &&
      (made.get(alias) ?? FACTORIES[alias]!(root));
    if (!context) return;
    made.set(alias, Object.assign(context, { getHostElement: () => root }));
    if (request.callback(context)) event.stopImmediatePropagation();
  });
}
