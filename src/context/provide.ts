import { type Context, type ContextEvent, ContextProvider } from '@lit/context';
import { isToken, provideToken } from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

type AnyContext = Context<unknown, unknown>;

/** ContextProvider ignores its own host's requests, but a root is often the user's component as well. */
class SelfServingProvider extends ContextProvider<AnyContext, HTMLElement> {
  constructor(host: HTMLElement, context: AnyContext, initialValue: unknown) {
    super(host, { context, initialValue });
    host.addEventListener('context-request', this);
  }

  override hostConnected(): void {
    // A connected host calls this from the base constructor, and consumers answer the announcement at once.
    this.host.addEventListener('context-request', this);
    super.hostConnected();
  }

  handleEvent(request: ContextEvent<AnyContext>): void {
    const consumer = request.contextTarget ?? request.composedPath()[0];
    if (request.context !== this['context'] || consumer !== this.host) return;
    request.stopPropagation();
    this.addCallback(request.callback, consumer, request.subscribe);
  }
}

const providersByHost = new WeakMap<HTMLElement, Map<unknown, SelfServingProvider>>();

/** Provides a context from any element, to its descendants and to itself. An element has one provider per context. */
export function provide(host: HTMLElement, context: AnyContext, value: unknown): void {
  keepUnansweredRequests();
  provideToLit(host, context, value);
  if (isToken(context)) provideToken(host, context, value as object);
}

function provideToLit(host: HTMLElement, context: AnyContext, value: unknown): void {
  const providers = providersByHost.get(host) ?? new Map<unknown, SelfServingProvider>();
  const existing = providers.get(context);
  if (existing) return existing.setValue(value);

  const provider = new SelfServingProvider(host, context, value);
  providersByHost.set(host, providers.set(context, provider));
  // A Lit host announces its providers, but only once it has a render root. Nothing announces a plain element's.
  if (host.isConnected && !('renderRoot' in host && host.renderRoot)) provider.hostConnected();
}
