import { type Context, createContext } from '@lit/context';
import type { Subscribable } from './observed.js';

/** Texts in the user's language. Subscribers hear when the language or its texts change. */
export interface Localization extends Subscribable {
  /** The user's language in lower case, such as `en-us`. */
  readonly language: string;
  /**
   * The text for `area_key`, with each `%0%` or `{0}` replaced by that argument. Nothing is escaped.
   * A missing or empty text gives the key itself.
   */
  term(key: string, ...args: unknown[]): string;
}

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

export function termOr(localization: Pick<Localization, 'term'>, key: string, fallback: string): string {
  const text = localization.term(key);
  return text === key ? fallback : text;
}
