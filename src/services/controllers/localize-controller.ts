import type { ReactiveElement } from 'lit';
import { formatTerm, type Localization, localizationContext } from '../localization.js';
import { ServiceController } from './service-controller.js';

/** Umbraco 8-13's own `localizationService`, which a hand-written directive may provide as it is. */
interface AngularLocalization {
  localize(key: string): PromiseLike<string>;
}

/**
 * Gives an element texts, and renders it again when the language changes.
 *
 * ```ts
 * #localize = new LocalizeController(this);
 * render() { return html`${this.#localize.term('shop_itemCount', this.items.length)}`; }
 * ```
 */
export class LocalizeController {
  readonly #host: ReactiveElement;
  readonly #localization: ServiceController<Localization>;
  readonly #fetched = new WeakMap<AngularLocalization, Map<string, string | undefined>>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#localization = new ServiceController(host, localizationContext);
  }

  /** The user's language, for `Intl`. */
  get language(): string {
    return this.#localization.service?.language ?? 'en-us';
  }

  /** As `Localization.term`. Without a localization context, every key is missing. */
  term(key: string, ...args: unknown[]): string {
    const service = this.#localization.service as Localization | AngularLocalization | undefined;
    if (!service) return key;
    const text =
      'term' in service ? service.term(key, ...args) : formatTerm(key, this.#fetch(service, key), args);
    return !text || text === `[${key}]` ? key : text;
  }

  #fetch(service: AngularLocalization, key: string): string | undefined {
    const texts = this.#fetched.get(service) ?? new Map<string, string | undefined>();
    if (!texts.has(key)) {
      this.#fetched.set(service, texts.set(key, undefined));
      service.localize(key).then((text) => {
        texts.set(key, text);
        this.#host.requestUpdate();
      }, console.warn);
    }
    return texts.get(key);
  }
}
