import { ContextProvider } from '@lit/context';
import { type AnyContext, consumerOf, type LitRequest } from './lit-requests.js';
import { providersByHost } from './own-providers.js';
import { isToken, provideToken } from './tokens.js';
import { keepUnansweredRequests } from './unanswered-requests.js';

/** Provides a context from any element, to its descendants and to itself. A second call replaces the value. */
export function provide(host: HTMLElement, context: AnyContext, value: unknown): void {
  keepUnansweredRequests();
  provideToLit(host, context, value);
  if (isToken(context)) provideToken(host, context, value as object);
}

let emptyHost: HTMLElement | undefined;

/** Runs the `provide` calls for a root that holds nothing yet. Nobody waits in it, so they need no announcement. */
export function whileEmpty(root: HTMLElement, provideAll: () => void): void {
  emptyHost = root;
  try {
    provideAll();
  } finally {
    emptyHost = undefined;
  }
}

function provideToLit(host: HTMLElement, context: AnyContext, value: unknown): void {
  const providers = providersByHost.get(host) ?? new Map<unknown, SelfServingProvider>();
  const existing = providers.get(context);
  if (existing) return existing.setValue(value);

  const provider = new SelfServingProvider(host, context, value);
  providers.set(context, provider);
  providersByHost.set(host, providers);
  provider.start();
}

/** Lit's provider ignores its own host's requests (context-provider.ts), but a root is often a consumer too. */
class SelfServingProvider extends ContextProvider<AnyContext, HTMLElement> {
  /** Still unset while the base constructor runs. */
  private hasStarted?: boolean;

  constructor(host: HTMLElement, context: AnyContext, initialValue: unknown) {
    super(host, { context, initialValue });
    host.addEventListener('context-request', (request: LitRequest) => {
      if (request.context !== context || consumerOf(request) !== host) return;
      request.stopPropagation();
      this.addCallback(request.callback, host, request.subscribe);
    });
  }

  /** Announces the provider to the consumers that are waiting, if its host is in the page. */
  start(): void {
    this.hasStarted = true;
    if (this.host.isConnected && this.host !== emptyHost) this.hostConnected();
  }

  override hostConnected(): void {
    // A connected Lit host calls this from the base constructor, before the listener above could answer.
    if (this.hasStarted) super.hostConnected();
  }
}
