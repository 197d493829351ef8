import type { IScope } from 'angular';
import type { View } from '../views/open-views.js';
import { type Directives, REPLACING, wrapper } from './directive.js';

interface ButtonScope extends IScope {
  buttonStyle?: string;
  shortcut?: string;
  shortcutWhenHidden?: string;
  shown: string;
  classes: string[];
}

const OUTCOME_TIME = 2000;

const CONTENT = `<span class="umb-button__content" ng-class="{ '-hidden': shown !== 'init' }">
  <umb-icon class="umb-button__icon" ng-if="icon" icon="{{icon}}"></umb-icon>
  {{labelKey | umbTerm: label}}{{addEllipsis === 'true' ? '…' : ''}}
  <span class="caret" ng-if="showCaret"></span>
</span>
<span class="umb-button__state" ng-if="shown !== 'init'">
  <uui-loader-circle ng-if="shown === 'busy'"></uui-loader-circle>
  <umb-icon ng-if="shown !== 'busy'" icon="{{shown === 'success' ? 'icon-check' : 'icon-wrong'}}"></umb-icon>
</span>`;

const SHARED = `class="btn umb-button__button umb-button--{{size}}" ng-class="classes" aria-busy="{{shown === 'busy'}}"`;

/** Buttons and their menus (umbbutton.directive.js and those beside it). */
export const BUTTONS: Directives<
  'umb-button' | 'umb-button-group' | 'umb-confirm' | 'umb-dropdown' | 'umb-dropdown-item'
> = {
  'umb-button': (app) => ({
    restrict: 'E',
    scope: {
      action: '&',
      addEllipsis: '@',
      alias: '@',
      autoFocus: '<',
      buttonStyle: '@',
      disabled: '<',
      hasPopup: '@',
      href: '@',
      hrefTarget: '@',
      icon: '@',
      isExpanded: '<',
      label: '@',
      labelKey: '@',
      shortcut: '@',
      shortcutWhenHidden: '@',
      showCaret: '@',
      size: '@',
      state: '<',
      type: '@',
    },
    template: `<div class="umb-button" ng-class="{ 'umb-button--block': classes.includes('btn-block') }" data-element="button-{{alias}}">
      <a ng-if="type === 'link'" ${SHARED} ng-href="{{href}}" ng-attr-target="{{hrefTarget || undefined}}" ng-click="action({ $event: $event })">${CONTENT}</a>
      <button ng-if="type !== 'link'" ${SHARED} type="{{type === 'submit' ? 'submit' : 'button'}}" ng-disabled="disabled"
        ng-attr-aria-haspopup="{{hasPopup}}" ng-attr-aria-expanded="{{isExpanded}}" umb-auto-focus="{{!!autoFocus}}"
        ng-click="shown === 'busy' ? $event.preventDefault() : type !== 'submit' && action({ $event: $event })">${CONTENT}</button>
    </div>`,
    link(scope: ButtonScope, element) {
      const $timeout = app.injector.get('$timeout');
      // A style is one name, or a list such as [success, block].
      scope.$watch('buttonStyle', () => {
        scope.classes = (scope.buttonStyle?.match(/[\w-]+/g) ?? []).map((name) => `btn-${name}`);
      });
      scope.$watch<string | undefined>('state', (state = '', before) => {
        const isOutcome = state === 'success' || state === 'error';
        scope.shown = state === 'busy' || (isOutcome && state !== before) ? state : 'init';
        if (!isOutcome) return;
        void $timeout(() => {
          if (scope.shown === state) scope.shown = 'init';
        }, OUTCOME_TIME);
      });
      // The element may not be in its view yet.
      if (scope.shortcut)
        scope.$evalAsync(() => listenForShortcut(scope, element[0]!, app.views.around(element[0])));
    },
  }),

  'umb-button-group': () => ({
    ...REPLACING,
    scope: {
      buttonStyle: '@',
      defaultButton: '<',
      direction: '@',
      disabled: '<',
      float: '@',
      icon: '@',
      size: '@',
      state: '<',
      subButtons: '<',
    },
    template: `<div class="btn-group umb-button-group" ng-class="{ dropup: direction === 'up' }">
      <umb-button ng-if="defaultButton" type="{{defaultButton.type}}" action="defaultButton.handler()" href="{{defaultButton.href}}" href-target="{{defaultButton.hrefTarget}}"
        button-style="{{buttonStyle}}" state="state" label="{{defaultButton.label}}" label-key="{{defaultButton.labelKey}}" shortcut="{{defaultButton.hotKey}}"
        add-ellipsis="{{defaultButton.addEllipsis}}" size="{{size}}" icon="{{icon}}" disabled="disabled"></umb-button>
      <button type="button" class="btn btn-{{buttonStyle}} umb-button-group__toggle" ng-show="subButtons.length" ng-disabled="disabled" ng-click="menu.isOpen = !menu.isOpen"
        aria-haspopup="true" aria-expanded="{{!!menu.isOpen}}" aria-label="{{'general_actions' | umbTerm: 'Actions'}}"><span class="caret"></span></button>
      <umb-dropdown ng-if="menu.isOpen" on-close="menu.isOpen = false" ng-class="{ '-align-right': float === 'right' }">
        <umb-dropdown-item ng-repeat="button in subButtons">
          <button type="button" ng-click="menu.isOpen = false; button.handler()">{{button.labelKey | umbTerm: button.label}}{{button.addEllipsis === 'true' ? '…' : ''}}</button>
        </umb-dropdown-item>
      </umb-dropdown>
    </div>`,
  }),

  'umb-confirm': () => ({
    ...REPLACING,
    scope: {
      caption: '@',
      confirmButtonStyle: '@',
      confirmDisabled: '<',
      confirmLabelKey: '@',
      onCancel: '<',
      onConfirm: '<',
    },
    template: `<div>
      <p class="umb-abstract" ng-if="caption">{{caption}}</p>
      <div class="btn-toolbar umb-btn-toolbar">
        <umb-button ng-if="onCancel" button-style="link" label="Cancel" label-key="general_cancel" action="onCancel()"></umb-button>
        <umb-button ng-if="onConfirm" button-style="{{confirmButtonStyle || 'primary'}}" label="OK" label-key="{{confirmLabelKey || 'general_ok'}}"
          disabled="confirmDisabled" action="onConfirm()"></umb-button>
      </div>
    </div>`,
  }),

  'umb-dropdown-item': wrapper('umb-dropdown-item', 'li'),

  'umb-dropdown': () => ({
    ...REPLACING,
    transclude: true,
    scope: { onClose: '&' },
    template: '<ul class="dropdown-menu" ng-transclude></ul>',
    link(scope: IScope & { onClose(): void }, element) {
      const open = new AbortController();
      const options = { capture: true, signal: open.signal };
      // After the click's own handlers, or the button that toggles the menu would open it again.
      function close(): void {
        setTimeout(() => {
          if (!open.signal.aborted) scope.$apply(() => scope.onClose());
        });
      }
      function closeIfOutside(event: Event): void {
        if (!event.composedPath().includes(element[0]!)) close();
      }
      function closeOnEscape(event: KeyboardEvent): void {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        close();
      }
      document.addEventListener('click', closeIfOutside, options);
      document.addEventListener('keydown', closeOnEscape, options);
      scope.$on('$destroy', () => open.abort());
    },
  }),
};

/** A shortcut such as `ctrl+s` works while the focus is in the button's own view. */
function listenForShortcut(scope: ButtonScope, host: HTMLElement, view: View | undefined): void {
  function onKey(event: Event): void {
    const { key, ctrlKey, metaKey, shiftKey, altKey } = event as KeyboardEvent;
    const pressed = [
      (ctrlKey || metaKey) && 'ctrl',
      altKey && 'alt',
      shiftKey && 'shift',
      key?.toLowerCase().replace('escape', 'esc'),
    ].filter(Boolean);
    const isTyping =
      key?.length === 1 &&
      !ctrlKey &&
      !metaKey &&
      (event.target as Element).matches('input, textarea, select, [contenteditable]');
    const button = host.querySelector<HTMLElement>('.btn');
    const isOffered = button?.getClientRects().length || scope.shortcutWhenHidden === 'true';
    if (
      event.defaultPrevented ||
      isTyping ||
      !isOffered ||
      String(pressed.sort()) !== String(scope.shortcut?.toLowerCase().split('+').sort())
    )
      return;
    event.preventDefault();
    button?.click();
  }
  view?.addEventListener('keydown', onKey);
  scope.$on('$destroy', () => view?.removeEventListener('keydown', onKey));
}
