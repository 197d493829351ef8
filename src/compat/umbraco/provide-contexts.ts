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

/** By the aliases in `tokens.ts`. A factory gives nothing where its context does not apply. */
type Factories = Readonly<Record<string, (root: Element) => object | undefined>>;

const FACTORIES: Factories = {
  UmbAuthContext: createAuthContext,
  UmbCurrentUserContext: createCurrentUserContext,
  UmbModalManagerContext: () => ({ open: openModal }),
  UmbNotificationContext: createNotificationContext,
  UmbPropertyDatasetContext: createDatasetContext,
  UmbWorkspaceContext: createWorkspaceContext,
};

/** Answers requests for Umbraco's own contexts at a root that has the services. */
export function provideUmbracoContexts(root: HTMLElement): void {
  useLocalization(requireContext(root, localizationContext));
  useHttp(requireContext(root, httpContext));
  answerContexts(root, FACTORIES);
}

/** Answers requests for some contexts at a root. Each is made when first asked for. */
export function answerContexts(root: HTMLElement, factories: Factories): void {
  const contexts = new Map<string, object>();

  function contextFor(alias: string): object | undefined {
    if (contexts.has(alias)) return contexts.get(alias);
    const context = Object.hasOwn(factories, alias) ? factories[alias]!(root) : undefined;
    if (context) contexts.set(alias, Object.assign(context, { getHostElement: () => root }));
    return context;
  }

  root.addEventListener(TOKEN_REQUEST, (event) => {
    const request = event as TokenRequest;
    // Another API under the same alias is an addition that some extension provides.
    if (request.apiAlias !== 'default') return;
    const context = contextFor(request.contextAlias);
    if (!context) return;
    if (request.callback(context)) event.stopImmediatePropagation();
  });
}
