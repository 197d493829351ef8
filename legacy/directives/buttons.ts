import type { Directive, Injector } from '../injector.js';

interface Button {
  readonly labelKey?: string;
  readonly buttonStyle?: string;
  text?: string;
  classes(): string[];
}

const CONTENT = `
  <umb-icon class="umb-button__icon" ng-if="icon" icon="{{icon}}"></umb-icon>
  <span class="umb-button__content">{{text || label}}{{addEllipsis === 'true' ? '...' : ''}}</span>`;

const CLASSES = `class="btn umb-button__button umb-button--{{size}}" ng-class="classes()"`;

/** `<umb-button>`: a button or a link, with a label that may be a key. */
export const umbButton = (injector: Injector): Directive<Button> => ({
  restrict: 'E',
  scope: {
    action: '&?',
    addEllipsis: '@',
    alias: '@',
    autoFocus: '<',
    buttonStyle: '@',
    disabled: '<',
    href: '@',
    hrefTarget: '@',
    icon: '@',
    label: '@',
    labelKey: '@',
    size: '@',
    state: '<',
    type: '@',
  },
  template: `
    <div class="umb-button" ng-attr-data-element="{{alias ? 'button-' + alias : undefined}}">
      <a ng-if="type === 'link'" ${CLASSES} ng-href="{{href}}" ng-attr-target="{{hrefTarget}}" ng-click="action({$event: $event})">${CONTENT}</a>
      <button ng-if="type !== 'link'" ${CLASSES} ng-attr-type="{{type || 'button'}}" ng-click="action({$event: $event})"
        ng-disabled="disabled || state === 'busy'" aria-busy="{{state === 'busy'}}" umb-auto-focus="{{!!autoFocus}}">${CONTENT}</button>
    </div>`,
  link(scope) {
    // Several styles are written as `[success,block]`.
    scope.classes = () => (scope.buttonStyle?.match(/[\w-]+/g) ?? []).map((style) => `btn-${style}`);
    scope.$watch('labelKey', (key?: string) => {
      scope.text = undefined;
      if (!key) return;
      injector
        .get('localizationService')
        .localize(key)
        .then((text) => {
          if (key === scope.labelKey) scope.text = text;
        });
    });
  },
});

/** `<umb-toggle>`: a switch. It only reports a click, and its owner changes `checked`. */
export const umbToggle = (): Directive => ({
  restrict: 'E',
  scope: {
    checked: '<',
    disabled: '<',
    onClick: '&',
    inputId: '@',
    showLabels: '@',
    labelOn: '@',
    labelOff: '@',
  },
  template: `
    <button type="button" role="switch" class="umb-toggle" ng-attr-id="{{inputId}}" aria-checked="{{!!checked}}"
      ng-class="{'umb-toggle--checked': checked}" ng-disabled="disabled" ng-click="onClick()">
      <span class="umb-toggle__toggle"></span>
      <span class="umb-toggle__label" ng-class="{'sr-only': showLabels !== 'true'}">{{checked ? labelOn || 'On' : labelOff || 'Off'}}</span>
    </button>`,
});
