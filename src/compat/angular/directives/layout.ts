import type { IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { type OverlayModel, showOverlay } from '../services/overlays.js';
import { type Directives, REPLACING, wrapper } from './directive.js';

/**
 * Boxes, tabs, signs of progress and the overlay element. Each imitates the file of its name in Umbraco 13's
 * `common/directives/components`, such as `umbboxheader.directive.js`.
 */
export const LAYOUT: Directives<
  | 'umb-badge'
  | 'umb-box'
  | 'umb-box-content'
  | 'umb-box-header'
  | 'umb-empty-state'
  | 'umb-load-indicator'
  | 'umb-loader'
  | 'umb-overlay'
  | 'umb-pane'
  | 'umb-panel'
  | 'umb-progress-bar'
  | 'umb-tab-content'
  | 'umb-tabs-nav'
> = {
  'umb-box': wrapper('umb-box'),
  'umb-box-content': wrapper('umb-box-content'),
  'umb-pane': wrapper('umb-pane'),
  'umb-panel': wrapper('umb-panel'),

  'umb-box-header': () => ({
    ...REPLACING,
    transclude: true,
    scope: { title: '@', titleKey: '@', description: '@', descriptionKey: '@' },
    template: `<div class="umb-box-header">
      <div>
        <div class="umb-box-header-title" role="heading" aria-level="2" ng-if="title || titleKey">{{titleKey | umbTerm: title}}</div>
        <div class="umb-box-header-description" ng-if="description || descriptionKey">{{descriptionKey | umbTerm: description}}</div>
      </div>
      <ng-transclude></ng-transclude>
    </div>`,
  }),

  'umb-badge': () => ({
    ...REPLACING,
    transclude: true,
    scope: { color: '@', size: '@' },
    template: '<span class="umb-badge umb-badge--{{color}} umb-badge--{{size}}" ng-transclude></span>',
  }),

  'umb-empty-state': () => ({
    ...REPLACING,
    transclude: true,
    scope: { position: '@', size: '@' },
    template: '<div class="umb-empty-state -{{size}} -{{position}}" ng-transclude></div>',
  }),

  'umb-load-indicator': () => ({
    ...REPLACING,
    template: '<div class="umb-load-indicator"><uui-loader></uui-loader></div>',
  }),

  'umb-loader': () => ({
    ...REPLACING,
    scope: { position: '@' },
    template: '<div class="umb-loader-wrapper -{{position}}"><uui-loader-bar></uui-loader-bar></div>',
  }),

  'umb-progress-bar': () => ({
    ...REPLACING,
    scope: { percentage: '@', size: '@' },
    template: `<div class="umb-progress-bar umb-progress-bar--{{size}}" role="progressbar" aria-valuenow="{{percentage}}">
      <span class="umb-progress-bar__progress" ng-style="{ width: percentage + '%' }"></span>
    </div>`,
  }),

  'umb-tabs-nav': () => ({
    ...REPLACING,
    scope: { tabs: '<', onTabChange: '&' },
    template: `<ul class="umb-tabs-nav" role="tablist">
      <li class="umb-tab" role="presentation" ng-repeat="tab in tabs" ng-class="{ 'umb-tab--active': tab.active }">
        <button type="button" class="btn-reset umb-tab-button" role="tab" aria-selected="{{!!tab.active}}" ng-disabled="tab.disabled"
          ng-click="onTabChange({ tab: tab, event: $event })">{{tab.label}}</button>
      </li>
    </ul>`,
  }),

  'umb-tab-content': () => ({
    ...REPLACING,
    transclude: true,
    scope: { tab: '<' },
    template:
      '<div role="tabpanel" aria-label="{{tab.label}}" data-element="tab-content-{{tab.alias}}" ng-transclude></div>',
  }),

  'umb-overlay': (app) => ({
    restrict: 'E',
    scope: { model: '=', view: '<', parentScope: '<', position: '@', size: '@' },
    link(scope: IScope & OverlayModel & { model: OverlayModel }, _, attributes) {
      // An attribute wins over the same option in the model.
      const { model, position } = scope;
      const { view = model.view, size = model.size, parentScope = scope.$parent } = scope;
      let close: (() => void) | undefined;
      function hide(): void {
        model.show = false;
      }
      function show(isShown: boolean): void {
        close?.();
        close = isShown ? showOverlay(app, model, hide, { view, position, size, parentScope }) : undefined;
      }
      // The overlay is shown in a dialog, away from this element, so `ng-show` would not hide it.
      const isWanted = (): boolean =>
        !('ngShow' in attributes) || !!evaluateAttribute(scope.$parent, attributes, 'ngShow');
      scope.$watch(() => isWanted() && model.show !== false, show);
      scope.$on('$destroy', () => close?.());
    },
  }),
};
