import type { IScope } from 'angular';
import { lookUp, tokenReplace } from '../services/localization.js';
import { type Directives, REPLACING } from './directive.js';

/**
 * Small things to read or look at. They imitate Umbraco 13's `localize.directive.js`, `umbicon.directive.js`,
 * `umbavatar.directive.js` and `umbcodesnippet.directive.js`.
 */
export const TEXTS_AND_ICONS: Directives<'localize' | 'umb-avatar' | 'umb-code-snippet' | 'umb-icon'> = {
  localize: (app) => ({
    restrict: 'E',
    scope: { key: '@', tokens: '<', watchTokens: '@' },
    link(scope: IScope & { key: string; tokens?: unknown[] }, element) {
      const sanitize = app.injector.get<(html: string) => string>('$sanitize');
      const content = element.html().trim();
      scope.$watchGroup(['key', () => JSON.stringify(scope.tokens)], () => {
        const text = tokenReplace(lookUp(app, scope.key, content), scope.tokens);
        // A missing text leaves the content, which may have bindings of its own.
        // eslint-disable-next-line no-restricted-syntax -- sanitized, and never compiled
        if (text !== content) element.html(sanitize(text));
      });
    },
  }),

  'umb-icon': (app) => ({
    ...REPLACING,
    scope: { icon: '@', svgString: '<' },
    template:
      '<span class="umb-icon" aria-hidden="true"><span class="umb-icon__inner {{icon}}"></span></span>',
    link(scope: IScope & { icon?: string; svgString?: unknown }, element) {
      const inner = element[0]!.firstElementChild!;
      scope.$watchGroup(['icon', 'svgString'], async () => {
        const { icon, svgString } = scope;
        const svg = svgString
          ? (app.injector.get('$sce').getTrustedHtml(svgString) as string)
          : icon && (await app.icons.svg(icon));
        if (icon?.trim() && !svg) console.warn(`Umbraco has no icon "${icon}".`);
        // eslint-disable-next-line no-restricted-syntax -- an icon of the plugin's or Umbraco's, or what $sce has passed
        if (icon === scope.icon) inner.innerHTML = svg ?? '';
      });
    },
  }),

  'umb-avatar': () => ({
    ...REPLACING,
    scope: { color: '@', imgSrc: '@', imgSrcset: '@', name: '@', size: '@', unknownChar: '@' },
    template: `<span class="umb-avatar umb-avatar--{{size}} umb-avatar--{{color}}">
      <uui-avatar name="{{name || unknownChar}}" ng-attr-img-src="{{imgSrc || undefined}}" ng-attr-img-srcset="{{imgSrc && imgSrcset || undefined}}"></uui-avatar>
    </span>`,
  }),

  'umb-code-snippet': () => ({
    ...REPLACING,
    transclude: true,
    scope: { language: '<', wrap: '<' },
    template: `<div class="umb-code-snippet">
      <div class="umb-code-snippet__header">{{language}}</div>
      <pre ng-style="{ whiteSpace: wrap ? 'pre-wrap' : 'pre' }"><code ng-transclude></code></pre>
    </div>`,
  }),
};
