import { ContextEvent } from '@lit/context';
import { consumerOf, type LitRequest } from './lit-requests.js';
import { isToken, TOKEN_PROVIDED } from './tokens.js';

type Queue = Set<WeakRef<LitRequest>>;

/** A provider's announcement. It has a `context` in Lit's protocol, and a `contextAlias` in Umbraco's. */
type Announcement = Event & { readonly context?: unknown; readonly contextAlias?: string };

/** Only this map holds a request strongly. So it goes with its consumer's callback, and retains no element. */
const waitingByCallback = new WeakMap<object, LitRequest>();
const queuesByContext = new Map<unknown, Queue>();
const collected = /* @__PURE__ */ new FinalizationRegistry<[Queue, WeakRef<LitRequest>]>(
  ([queue, reference]) => queue.delete(reference),
);
let isListening = false;

/**
 * Asks again for every consumer that asked before its provider existed. Lit's `ContextRoot` does this for
 * subscribing consumers only, which leaves a plain `@consume` undefined for good.
 */
export function keepUnansweredRequests(): void {
  if (isListening) return;
  isListening = true;
  // A request passes the window first as it sets out, and last if nobody has answered it.
  window.addEventListener('context-request', forget as EventListener, { capture: true });
  window.addEventListener('context-request', remember as EventListener);
  window.addEventListener('context-provider', askAgain);
  window.addEventListener(TOKEN_PROVIDED, askAgain, { capture: true });
}

/**
 * A waiting request may be repeated by its consumer, by a `ContextRoot` or by another copy of this library. The
 * new one takes its place, so that the consumer is not answered twice.
 */
function forget(request: LitRequest): void {
  const waiting = waitingByCallback.get(request.callback);
  if (!waiting) return;
  const isRepeat = waiting.context === request.context && waiting.contextTarget === consumerOf(request);
  if (isRepeat) waitingByCallback.delete(request.callback);
}

function remember(event: LitRequest): void {
  const { context, callback, subscribe } = event;
  if (waitingByCallback.has(callback)) return;
  const request = new ContextEvent(context, consumerOf(event), callback, subscribe);
  waitingByCallback.set(callback, request);

  const key = isToken(context) ? context.contextAlias : context;
  const queue = queuesByContext.get(key) ?? new Set();
  const reference = new WeakRef(request);
  queue.add(reference);
  queuesByContext.set(key, queue);
  collected.register(request, [queue, reference]);
}

function askAgain({ context, contextAlias }: Announcement): void {
  const key = context ?? contextAlias;
  const queue = queuesByContext.get(key) ?? [];
  queuesByContext.delete(key);
  for (const reference of queue) {
    const request = reference.deref();
    if (!request || waitingByCallback.get(request.callback) !== request) continue;
    waitingByCallback.delete(request.callback);
    if (request.contextTarget.isConnected) request.contextTarget.dispatchEvent(request);
  }
}
