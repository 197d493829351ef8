// Umbraco 14+ has a context protocol of its own. A token always travels by that one, so the nearest
// provider wins whichever API it was written for.

/** An `UmbContextToken`. */
export interface ContextToken<T> {
  readonly TYPE: T;
  toString(): string;
}

export interface TokenRequest extends Event {
  readonly contextAlias: string;
  readonly apiAlias: string;
  readonly stopAtContextMatch: boolean;
  /** Gives whether the instance is accepted. */
  callback(instance: unknown): boolean;
  clone(): TokenRequest;
}

export interface Token {
  readonly contextAlias: string;
  readonly apiAlias: string;
  getDiscriminator?(): ((instance: unknown) => boolean) | undefined;
}

interface Hosted {
  getHostElement?(): EventTarget | undefined;
}

export const TOKEN_REQUEST = 'umb:context-request';
export const TOKEN_PROVIDED = 'umb:context-provide';

export const isToken = (context: unknown): context is Token => !!(context as Token | undefined)?.apiAlias;

/** Umbraco's modals pass an event on by cloning it. */
export function createTokenEvent(type: string, fields: object): Event {
  return Object.assign(new Event(type, { bubbles: true, composed: true }), fields, {
    clone: () => createTokenEvent(type, fields),
  });
}

const instancesByHost = new WeakMap<Element, Record<string, Hosted | undefined>>();

export function provideToken(host: Element, { contextAlias, apiAlias }: Token, service: Hosted): void {
  const instances = instancesByHost.get(host) ?? {};
  if (!instancesByHost.has(host)) {
    instancesByHost.set(host, instances);
    host.addEventListener(TOKEN_REQUEST, (event) => {
      const request = event as TokenRequest;
      const instance = instances[`${request.contextAlias}#${request.apiAlias}`];
      if (instance && request.callback(instance)) event.stopImmediatePropagation();
    });
  }
  const key = `${contextAlias}#${apiAlias}`;
  const replaced = instances[key];
  // From 16, a consumer listens for a replacement at the instance's host element. The document hears them all.
  instances[key] =
    !service || service.getHostElement
      ? service
      : Object.defineProperty(
          Object.isExtensible(service) ? service : (Object.create(service) as Hosted),
          'getHostElement',
          { value: () => document },
        );
  for (const target of [host, replaced?.getHostElement?.()])
    target?.dispatchEvent(createTokenEvent(TOKEN_PROVIDED, { contextAlias }));
}
