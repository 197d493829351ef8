import { type Context, createContext } from '@lit/context';
import type { Subscribable } from './observed.js';

/**
 * Texts in the user's language. Subscribers hear when the language or its texts change. In a Lit element, use
 * {@link LocalizeController}.
 */
export interface Localization extends Subscribable {
  /** The user's language in lower case, such as `en-us`. */
  readonly language: string;
  /**
   * Looks up a text. One that the user's language lacks comes from English.
   *
   * @param key - The text's area and alias, as in `shop_welcome`.
   * @param args - What to put in place of `%0%` or `{0}`, and so on. Nothing is escaped.
   * @returns The text, or the key itself if the text is missing or empty.
   */
  term(key: string, ...args: unknown[]): string;
}

/** Delivers the {@link Localization} service. */
export const localizationContext: Context<string, Localization> = createContext(
  'umbraco-lit-bridge/localization',
);

/** Applies the rules of `term` to a text that a host has looked up. */
export function formatTerm(key: string, text: string | undefined, args: readonly unknown[]): string {
  if (!text) return key;
  return text.replace(/%(\d+)%|\{(\d+)\}/g, (placeholder, percent?: string, braces?: string) => {
    const argument = args[Number(percent ?? braces)];
    return argument === undefined ? placeholder : String(argument ?? '');
  });
}

/** The text for a key, or `fallback` if there is none. */
export function termOr(localization: Pick<Localization, 'term'>, key: string, fallback: string): string {
  const text = localization.term(key);
  return text === key ? fallback : text;
}
