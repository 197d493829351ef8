import type { IPromise } from 'angular';
import { escapeHtml } from '../../../dom/escape-html.js';
import type { App } from '../app.js';
import type { Service } from './service.js';

/** A text by the old backoffice's rules: `@` is optional, the default area is `general`, and a miss is `[key]`. */
export function lookUp(app: App, given: string, fallback?: string): string {
  const name = String(given).replace(/^@/, '');
  const key = name.includes('_') ? name : `general_${name}`;
  const text = app.services.localization.term(key);
  if (text === key) return fallback || `[${key}]`;
  // Views put a name and a question mark after this one, to which Umbraco 15 has added its own.
  return key === 'defaultdialogs_confirmdelete' ? text.replace(/\?$/, '') : text;
}

/** Translates a label that starts with `@`, and leaves any other as it is. */
export const labelOf = (app: App, label: string | undefined): string =>
  label?.startsWith('@') ? lookUp(app, label) : (label ?? '');

/** Fills in `%0%`, `%1%` and so on. Tokens are escaped, as from Umbraco 8.16, since views show the result as HTML. */
export const tokenReplace = (text: string, tokens?: readonly unknown[] | null): string =>
  text.replace(/%(\d+)%/g, (placeholder, index: string) =>
    Number(index) < (tokens?.length ?? 0) ? escapeHtml(String(tokens![Number(index)] ?? '')) : placeholder,
  );

/** The host's texts, behind the promises of Umbraco 13's `localization.service.js`. */
export function localizationService(app: App): Service<'localizationService'> {
  const localizeMany = (keys: readonly string[] = []): IPromise<string[]> =>
    app.$q.resolve(keys.map((key) => lookUp(app, key)));
  return {
    tokenReplace,
    localizeMany,
    localize: (key: string, tokens?: unknown[], fallback?: string) =>
      app.$q.resolve(tokenReplace(lookUp(app, key, fallback), tokens)),
    concat: (keys: string[]) => localizeMany(keys).then((texts) => texts.join('')),
    format: (keys: string[], message: string) =>
      localizeMany(keys).then((texts) =>
        message.replace(/%(\d+)%/g, (placeholder, index: string) => texts[Number(index)] ?? placeholder),
      ),
  };
}
