import { type Context, ContextEvent } from '@lit/context';

/** Makes the contexts at `source` available under `target`, which is elsewhere in the page. */
export function forwardRequests(target: HTMLElement, source: Element): void {
  target.addEventListener('context-request', (request: ContextEvent<Context<unknown, unknown>>) => {
    request.stopPropagation();
    const consumer = request.contextTarget ?? request.composedPath()[0];
    source.dispatchEvent(new ContextEvent(request.context, consumer, request.callback, request.subscribe));
  });
}
