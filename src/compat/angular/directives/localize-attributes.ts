import type { IScope } from 'angular';
import type { App } from '../app.js';
import { lookUp, tokenReplace } from '../services/localization.js';
import type { Definition } from './directive.js';

type Read<Value> = (scope: IScope) => Value;

/** Splits a template's text, but not inside `{{ }}`, where a filter's arguments follow a colon too. */
const split = (written: string, separator: ':' | ','): string[] =>
  written.split(new RegExp(`${separator}(?!(?:(?!\\{\\{)[^])*\\}\\})`));

/**
 * `localize="placeholder,title"` replaces the keys in those attributes with their texts. Imitates the attribute in
 * Umbraco 13's `localize.directive.js`.
 */
export const localizeAttributes = (app: App): Definition => ({
  restrict: 'A',
  // Tokens are expressions, so they are read while compiling, when the attributes still hold what the author wrote.
  // Later they hold the results of `{{ }}`, which may be a user's text and must not be evaluated.
  compile(_, written) {
    const texts = String(written['localize'])
      .split(/\s*,\s*/)
      .map((name) => ({ name, read: compileText(app, String(written[written.$normalize(name)] ?? '')) }));
    return (scope, element, attributes) => {
      for (const { name, read } of texts) {
        attributes.$observe(attributes.$normalize(name), () => {
          const text = read(scope);
          if (text !== undefined) element.attr(name, text);
        });
      }
    };
  },
});

/** Tokens follow a colon, as expressions: `@area_key:vm.count,vm.name`. */
function compileText(app: App, written: string): Read<string | undefined> {
  /* eslint-disable no-restricted-syntax -- the template's own text */
  const interpolate = app.injector.get('$interpolate');
  const parse = app.injector.get('$parse');
  /* eslint-enable no-restricted-syntax */
  const [key = '', tokens] = split(written, ':');
  const readKey: Read<string> = interpolate(key);
  const readTokens = (tokens ? split(tokens, ',') : []).map((token): Read<unknown> =>
    token.includes('{{') ? interpolate(token.trim()) : parse(token),
  );
  return (scope) => {
    const name = readKey(scope);
    const values = readTokens.map((read) => read(scope));
    return name ? tokenReplace(lookUp(app, name), values) : undefined;
  };
}
