import { ContextEvent } from '@lit/context';
import { consumerOf, type LitRequest } from './lit-requests.js';
import { TOKEN_REQUEST, type TokenRequest } from './tokens.js';

/** Makes the contexts at `source` available under `target`, which is elsewhere in the page. */
export function forwardRequests(target: HTMLElement, source: Element): void {
  target.addEventListener('context-request', (request: LitRequest) => {
    request.stopPropagation();
    const { context, callback, subscribe } = request;
    source.dispatchEvent(new ContextEvent(context, consumerOf(request), callback, subscribe));
  });
  target.addEventListener(TOKEN_REQUEST, (request) => {
    // The modal around the target provides this one itself (modal.element.ts).
    if ((request as TokenRequest).contextAlias === 'UmbModalContext') return;
    request.stopPropagation();
    source.dispatchEvent((request as TokenRequest).clone());
  });
}
