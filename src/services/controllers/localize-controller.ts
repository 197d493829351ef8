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
 * @example
 * ```ts
 * #localize = new LocalizeController(this);
 * render() { return html`${this.#localize.term('shop_itemCount', this.items.length)}`; }
 * ```
 */
export class LocalizeController {
  readonly #host: ReactiveElement;
  readonly #localization: ServiceController<Localization>;
  readonly #fetched = new WeakMap<AngularLocalization, Map<string, string | undefined>>();

  /**
   * Adds the controller to an element.
   *
   * @param host - The element that shows the texts, usually `this`.
   */
  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#localization = new ServiceController(host, localizationContext);
  }

  /** The user's language in lower case, such as `en-us`, for `Intl`. */
  get language(): string {
    return this.#localization.service?.language ?? 'en-us';
  }

  /**
   * Looks up a text in the user's language.
   *
   * @param key - The text's area and alias, as in `shop_welcome`.
   * @param args - What to put in place of `%0%` or `{0}`, and so on. Nothing is escaped.
   * @returns The text, or the key itself if the text is missing or no root provides localization.
   */
  term(key: string, ...args: unknown[]): string {
    const service = this.#localization.service as Localization | AngularLocalization | undefined;
    if (!service) return key;
    const text =
      'term' in service ? service.term(key, ...args) : formatTerm(key, this.#fetch(service, key), args);
    // Umbraco 8-13 answer a missing text with its key in brackets (localization.service.js).
    const isMissing = !text || text === `[${key}]`;
    return isMissing ? key : text;
  }

  /**
   * AngularJS's look-up is asynchronous. So this gives nothing at first, and renders the host when the text is
   * there.
   */
  #fetch(service: AngularLocalization, key: string): string | undefined {
    const texts = this.#fetched.get(service) ?? new Map<string, string | undefined>();
    if (!texts.has(key)) {
      texts.set(key, undefined);
      this.#fetched.set(service, texts);
      service.localize(key).then((text) => {
        texts.set(key, text);
        this.#host.requestUpdate();
      }, console.warn);
    }
    return texts.get(key);
  }
}
