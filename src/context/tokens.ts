// Umbraco 14+ has a context protocol of its own, whose keys are tokens (libs/context-api). A token always travels
// by that protocol, so the nearest provider wins whichever API it was written for.

/**
 * An `UmbContextToken` of Umbraco 14+, such as `UMB_NOTIFICATION_CONTEXT`.
 *
 * @typeParam T - The context that the token stands for.
 */
export interface ContextToken<T> {
  /** Carries the context's type for the compiler. It has no value at run time. */
  readonly TYPE: T;
  /** The token's aliases, as `contextAlias#apiAlias`. */
  toString(): string;
}

/** What a `ContextToken` holds at run time (context-token.ts). */
export interface TokenInternals {
  readonly contextAlias: string;
  readonly apiAlias: string;
  /** Gives a test that tells the wanted context from others under the same aliases. */
  getDiscriminator?(): ((instance: unknown) => boolean) | undefined;
}

/** The event by which a consumer asks for a token's context (context-request.event.ts). */
export interface TokenRequest extends Event {
  readonly contextAlias: string;
  readonly apiAlias: string;
  /** Whether the nearest provider of the alias ends the search, even if its instance is refused. */
  readonly stopAtContextMatch: boolean;
  /** Offers an instance to the consumer, and gives whether it was accepted. */
  callback(instance: unknown): boolean;
  clone(): TokenRequest;
}

/** A context as Umbraco's consumers expect one. */
interface Instance {
  getHostElement?(): EventTarget | undefined;
}

/** The type of a `TokenRequest`. */
export const TOKEN_REQUEST = 'umb:context-request';

/** The event by which a provider says that it has come. */
export const TOKEN_PROVIDED = 'umb:context-provide';

/** The event by which a provider says that it has gone. */
export const TOKEN_UNPROVIDED = 'umb:context-unprovided';

/** Tells a token from a `@lit/context` key. */
export function isToken(context: unknown): context is TokenInternals {
  return Boolean((context as TokenInternals | undefined)?.apiAlias);
}

/** Makes an event of the protocol. Umbraco's modals pass one on by its `clone` (context-proxy.controller.ts). */
export function createTokenEvent(type: string, fields: object): Event {
  return Object.assign(new Event(type, { bubbles: true, composed: true }), fields, {
    clone: () => createTokenEvent(type, fields),
  });
}

const instancesByHost = new WeakMap<Element, Map<string, Instance | undefined>>();

const keyOf = ({ contextAlias, apiAlias }: TokenInternals): string => `${contextAlias}#${apiAlias}`;

/** Answers Umbraco's requests for a token at `host`. A second call for the same token replaces the service. */
export function provideToken(host: Element, token: TokenInternals, service: Instance): void {
  const instances = instancesByHost.get(host) ?? answerRequestsAt(host);
  const replaced = instances.get(keyOf(token));
  instances.set(keyOf(token), withHostElement(service));

  // A consumer that has an instance listens for news at that instance's host element.
  for (const target of [host, replaced?.getHostElement?.()]) {
    target?.dispatchEvent(createTokenEvent(TOKEN_PROVIDED, { contextAlias: token.contextAlias }));
  }
}

function answerRequestsAt(host: Element): Map<string, Instance | undefined> {
  const instances = new Map<string, Instance | undefined>();
  instancesByHost.set(host, instances);
  host.addEventListener(TOKEN_REQUEST, (event) => {
    const request = event as TokenRequest;
    const instance = instances.get(keyOf(request));
    if (!instance) return;
    const isAccepted = request.callback(instance);
    if (isAccepted) event.stopImmediatePropagation();
  });
  return instances;
}

/**
 * From 16, a consumer calls `getHostElement()` on what it is given, and listens there for a new provider
 * (context-consumer.ts). A plain service names the document, as every provider's announcement bubbles to it.
 */
function withHostElement(service: Instance): Instance {
  if (!service || service.getHostElement) return service;
  const extensible = Object.isExtensible(service) ? service : (Object.create(service) as Instance);
  return Object.defineProperty(extensible, 'getHostElement', { value: () => document });
}
