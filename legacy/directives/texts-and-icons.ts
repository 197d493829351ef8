import { evaluateAttribute } from '../../src/angular/evaluate-attribute.js';
import type { Directive, Injector } from '../injector.js';

/** `<localize key="area_alias">Fallback</localize>`, or `localize="placeholder,title"` for attributes that hold `@keys`. */
export const localize = (injector: Injector): Directive => ({
  restrict: 'EA',
  link(scope, element, attributes) {
    const target = element[0]!;
    const service = injector.get('localizationService');
    if (target.localName !== 'localize') {
      for (const name of String(attributes['localize']).split(/\s*,\s*/)) {
        const key = target.getAttribute(name);
        if (key?.startsWith('@')) service.localize(key).then((text) => target.setAttribute(name, text));
      }
      return;
    }
    const fallback = target.innerHTML.trim();
    const read = (): [key?: string, tokens?: unknown[]] => [
      attributes['key'],
      evaluateAttribute(scope, attributes, 'tokens') as unknown[] | undefined,
    ];
    const show = ([key, tokens]: ReturnType<typeof read>): void => {
      if (!key) return;
      service.localize(key, tokens, fallback).then((text) => {
        // eslint-disable-next-line no-restricted-syntax -- sanitized, and never compiled
        target.innerHTML = injector.get('$sanitize')(text);
      });
    };
    scope.$watch(read, show, true);
  },
});

/** `<umb-icon>`: one of Umbraco's icons, by name. */
export const umbIcon = (injector: Injector): Directive<{ readonly icon?: string; svg: unknown }> => ({
  restrict: 'E',
  replace: true,
  scope: { icon: '@' },
  template:
    '<span class="umb-icon" aria-hidden="true"><span class="umb-icon__inner" ng-bind-html="svg"></span></span>',
  link(scope) {
    scope.$watch('icon', (icon = '') => {
      // A colour may follow the name.
      injector
        .get('iconHelper')
        .getIcon(String(icon).split(' ')[0]!)
        .then((found) => {
          scope.svg = found?.svgString;
        });
    });
  },
});
