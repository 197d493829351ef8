import type { IPromise, IScope } from 'angular';
import type { App } from '../app.js';
import { type Directive, type Directives, REPLACING } from './directive.js';

interface ChoiceScope extends IScope {
  model: unknown;
  value: string;
  onChange(locals: object): void;
  changed(): void;
}

interface SearchScope extends IScope {
  model: string;
  onChange?(locals: object): void;
  onStartTyping?(): void;
  onSearch(): void;
  typed(): void;
  pressed(event: KeyboardEvent): void;
}

const SEARCH_DELAY = 500;

const choice =
  (type: 'checkbox' | 'radio', kind: string): Directive<'umb-checkbox'> =>
  (app) => ({
    restrict: 'E',
    transclude: true,
    scope: {
      cssClass: '@',
      disableDirtyCheck: '@',
      disabled: '<',
      iconClass: '@',
      inputId: '@',
      labelKey: '@',
      model: '=?',
      name: '@',
      onChange: '&',
      required: '<',
      serverValidationField: '@',
      text: '@',
      value: '@',
    },
    template: `<label class="${type} umb-form-check umb-form-check--${kind} {{cssClass}}" ng-class="{ 'umb-form-check--disabled': disabled }">
    <span class="umb-form-check__symbol">
      <input type="${type}" class="umb-form-check__input" ng-attr-id="{{inputId}}" name="{{name}}" value="{{value}}" ng-model="model" ng-change="changed()"
        ng-disabled="disabled" ng-required="required" val-server-field="{{serverValidationField}}" no-dirty-check="{{disableDirtyCheck === undefined ? false : disableDirtyCheck}}">
    </span>
    <span class="umb-form-check__info" ng-transclude>
      <umb-icon ng-if="iconClass" icon="{{iconClass}}"></umb-icon>
      <span class="umb-form-check__text">{{labelKey | umbTerm: text}}</span>
    </span>
  </label>`,
    link(scope: ChoiceScope) {
      scope.changed = () => {
        // Waits for a digest, so that the listener finds the new value on its own scope.
        void app.injector.get('$timeout')(() => scope.onChange({ model: scope.model, value: scope.value }));
      };
    },
  });

const searchBox = (className: string, label: string, extra: string): string => `<div class="${className}">
  <umb-icon icon="icon-search"></umb-icon>
  <input type="text" class="search-input" ng-attr-id="{{inputId}}" placeholder="${label}" aria-label="${label}" ng-model="model"
    ng-change="typed()" ng-keydown="pressed($event)" ng-blur="onBlur()" no-dirty-check ${extra}>
</div>`;

function linkSearch(
  app: App,
  scope: SearchScope,
  { searchesWhileTyping }: { searchesWhileTyping: boolean },
): void {
  const $timeout = app.injector.get('$timeout');
  let waiting: IPromise<unknown> | undefined;
  scope.typed = () => {
    scope.onStartTyping?.();
    $timeout.cancel(waiting);
    waiting = searchesWhileTyping
      ? $timeout(() => scope.onSearch(), SEARCH_DELAY)
      : $timeout(() => scope.onChange?.({ model: scope.model }));
  };
  scope.pressed = (event) => {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    $timeout.cancel(waiting);
    scope.onSearch();
  };
  scope.$on('$destroy', () => $timeout.cancel(waiting));
}

/**
 * Form controls. They imitate Umbraco 13's `umbcheckbox.directive.js`, `umbradiobutton.directive.js`,
 * `umbtoggle.directive.js`, `umbminisearch.component.js` and `umbsearchfilter.directive.js`.
 */
export const INPUTS: Directives<
  'umb-checkbox' | 'umb-mini-search' | 'umb-radiobutton' | 'umb-search-filter' | 'umb-toggle'
> = {
  'umb-checkbox': choice('checkbox', 'checkbox'),
  'umb-radiobutton': choice('radio', 'radiobutton'),

  'umb-toggle': () => ({
    ...REPLACING,
    scope: {
      checked: '<',
      disabled: '<',
      hideIcons: '@',
      inputId: '@',
      labelOff: '@',
      labelOn: '@',
      labelPosition: '@',
      onClick: '&',
      showLabels: '@',
    },
    template: `<span class="umb-toggle" ng-class="{ 'umb-toggle--checked': checked, 'umb-toggle--disabled': disabled }">
      <button type="button" class="btn-reset" role="checkbox" aria-checked="{{!!checked}}" ng-attr-id="{{inputId}}" ng-disabled="disabled" ng-click="onClick()"
        ng-class="{ '-label-right': labelPosition === 'right' }">
        <span class="umb-toggle__label" ng-if="showLabels === 'true'">{{labelOn || labelOff ? (checked ? labelOn : labelOff) : checked ? ('general_on' | umbTerm: 'On') : ('general_off' | umbTerm: 'Off')}}</span>
        <span class="umb-toggle__toggle">
          <umb-icon class="umb-toggle__icon" ng-if="hideIcons !== 'true'" icon="{{checked ? 'icon-check' : 'icon-wrong'}}"></umb-icon>
          <span class="umb-toggle__handler"></span>
        </span>
      </button>
    </span>`,
  }),

  'umb-mini-search': (app) => ({
    restrict: 'E',
    scope: {
      inputId: '@',
      label: '@',
      labelKey: '@',
      model: '=',
      onBlur: '&',
      onSearch: '&',
      onStartTyping: '&',
    },
    template: searchBox(
      'umb-mini-search',
      "{{label || (labelKey || 'general_typeToSearch' | umbTerm: 'Type to search…')}}",
      '',
    ),
    link: (scope: SearchScope) => linkSearch(app, scope, { searchesWhileTyping: true }),
  }),

  'umb-search-filter': (app) => ({
    restrict: 'E',
    scope: {
      autoFocus: '<',
      cssClass: '@',
      inputId: '@',
      labelKey: '@',
      model: '=',
      onBlur: '&',
      onChange: '&',
      onSearch: '&',
      text: '@',
    },
    template: searchBox(
      'umb-search-filter {{cssClass}}',
      '{{labelKey | umbTerm: text}}',
      'umb-auto-focus="{{!!autoFocus}}"',
    ),
    link: (scope: SearchScope) => linkSearch(app, scope, { searchesWhileTyping: false }),
  }),
};
