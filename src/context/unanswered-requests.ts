import { type Context, ContextEvent } from '@lit/context';
import { isToken, TOKEN_PROVIDED } from './tokens.js';

type Request = ContextEvent<Context<unknown, unknown>>;

// A request lives as long as its consumer's callback, so waiting for a provider retains no element.
const requestsByCallback = new WeakMap<object, Request>();
const waitingByContext = new Map<unknown, Set<WeakRef<Request>>>();
let forgetful: FinalizationRegistry<[Set<WeakRef<Request>>, WeakRef<Request>]> | undefined;

/**
 * Asks again for every consumer that asked before its provider existed. ContextRoot does this for
 * subscribing consumers only, which leaves a plain `@consume` undefined for good.
 */
export function keepUnansweredRequests(): void {
  if (forgetful) return;
  forgetful = new FinalizationRegistry(([waiting, reference]) => waiting.delete(reference));
  document.addEventListener('context-request', remember as EventListener);
  document.addEventListener('context-provider', askAgain);
  document.addEventListener(TOKEN_PROVIDED, askAgain, true);
}

function remember(event: Request): void {
  const { context, callback, subscribe } = event;
  // One copy of this library is enough to ask again.
  event.stopImmediatePropagation();
  if (requestsByCallback.has(callback)) return;
  const request = new ContextEvent(
    context,
    event.contextTarget ?? event.composedPath()[0],
    callback,
    subscribe,
  );
  const reference = new WeakRef(request);
  const key = isToken(context) ? context.contextAlias : context;
  const waiting = waitingByContext.get(key) ?? new Set();
  waitingByContext.set(key, waiting.add(reference));
  requestsByCallback.set(callback, request);
  forgetful?.register(request, [waiting, reference]);
}

function askAgain({
  contextAlias,
  context = contextAlias,
}: Event & { context?: unknown; contextAlias?: string }): void {
  const waiting = waitingByContext.get(context);
  waitingByContext.delete(context);
  for (const reference of waiting ?? []) {
    const request = reference.deref();
    if (!request) continue;
    requestsByCallback.delete(request.callback);
    if (request.contextTarget.isConnected) request.contextTarget.dispatchEvent(request);
  }
}
