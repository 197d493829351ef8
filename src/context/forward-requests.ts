import { type Context, ContextEvent } from '@lit/context';
import { TOKEN_REQUEST, type TokenRequest } from './tokens.js';

/** Makes the contexts at `source` available under `target`, which is elsewhere in the page. */
export function forwardRequests(target: HTMLElement, source: Element): void {
  target.addEventListener('context-request', (request: ContextEvent<Context<unknown, unknown>>) => {
    request.stopPropagation();
    const consumer = request.contextTarget ?? request.composedPath()[0];
    source.dispatchEvent(new ContextEvent(request.context, consumer, request.callback, request.subscribe));
  });
  target.addEventListener(TOKEN_REQUEST, (request) => {
    // Umbraco's own modal answers this one, further up.
    if ((request as TokenRequest).contextAlias === 'UmbModalContext') return;
    request.stopPropagation();
    source.dispatchEvent((request as TokenRequest).clone());
  });
}
