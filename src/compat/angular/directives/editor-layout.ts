import type { IScope } from 'angular';
import { type DirectiveName, type Directives, REPLACING, wrapper } from './directive.js';

interface NavigationItem {
  active?: boolean;
  action?(item: NavigationItem): void;
}

interface HeaderScope extends IScope {
  navigation: NavigationItem[];
  onSelectNavigationItem(locals: { item: NavigationItem }): void;
  select(item: NavigationItem): void;
}

/** The parts of a full-page editor. They imitate Umbraco 13's `common/directives/components/editor`. */
export const EDITOR_LAYOUT: Directives<
  Extract<Exclude<DirectiveName, 'umb-editor-menu'>, `umb-editor-${string}`>
> = {
  'umb-editor-footer-content-left': wrapper('umb-editor-footer-content__left-side'),
  'umb-editor-footer-content-right': wrapper('umb-editor-footer-content__right-side'),
  'umb-editor-sub-header-content-left': wrapper('umb-editor-sub-header__content-left'),
  'umb-editor-sub-header-content-right': wrapper('umb-editor-sub-header__content-right'),
  'umb-editor-sub-header-section': wrapper('umb-editor-sub-header__section'),

  'umb-editor-view': () => ({
    ...REPLACING,
    transclude: true,
    scope: { footer: '@' },
    template: `<div class="umb-panel umb-editor-wrapper" ng-class="{ '-no-footer': footer === 'false' }" ng-transclude></div>`,
  }),

  'umb-editor-container': () => ({
    ...REPLACING,
    transclude: true,
    template:
      '<div class="umb-editor-container umb-panel-body umb-scrollable"><div class="umb-pane" ng-transclude></div></div>',
  }),

  'umb-editor-footer': () => ({
    ...REPLACING,
    transclude: true,
    template:
      '<div class="umb-editor-footer"><div class="umb-editor-footer-content" ng-transclude></div></div>',
  }),

  'umb-editor-sub-header': () => ({
    ...REPLACING,
    transclude: true,
    scope: { appearance: '@' },
    template: '<div class="umb-editor-sub-header umb-editor-sub-header--{{appearance}}" ng-transclude></div>',
  }),

  'umb-editor-sub-views': () => ({
    ...REPLACING,
    scope: { subViews: '=', model: '=' },
    template: `<div class="umb-editor-sub-views">
      <div class="umb-editor-sub-view" ng-repeat="subView in subViews track by subView.alias || $index" ng-show="subView.active">
        <div class="umb-editor-sub-view__content" ng-include="subView.view"></div>
      </div>
    </div>`,
  }),

  'umb-editor-header': () => ({
    ...REPLACING,
    scope: {
      name: '=?',
      nameLocked: '<',
      nameRequired: '<?',
      alias: '=?',
      hideAlias: '<',
      icon: '=?',
      hideIcon: '@',
      description: '=?',
      descriptionLocked: '<',
      hideDescription: '@',
      menu: '<',
      navigation: '<',
      onSelectNavigationItem: '&',
      showBackButton: '<',
      onBack: '&',
      // These two are accepted and ignored. They set the page's title, which Umbraco 14+ does by itself.
      editorfor: '@',
      setpagetitle: '@',
    },
    template: `<div class="umb-editor-header">
      <button type="button" class="btn-reset umb-editor-header__back" ng-if="showBackButton" ng-click="onBack()" aria-label="{{'general_back' | umbTerm: 'Back'}}">
        <umb-icon icon="icon-arrow-left"></umb-icon>
      </button>
      <umb-icon class="medium" ng-if="icon && hideIcon !== 'true'" icon="{{icon}}"></umb-icon>
      <div class="umb-editor-header__name-and-description">
        <h1 class="umb-panel-header-name" ng-if="nameLocked">{{name}}</h1>
        <div class="flex" ng-if="!nameLocked" ng-form="headerNameForm">
          <input type="text" name="headerName" class="umb-editor-header__name-input" ng-model="$parent.name" ng-required="nameRequired !== false" val-server-field="Name"
            aria-label="{{'general_name' | umbTerm: 'Name'}}" placeholder="{{'placeholders_entername' | umbTerm: 'Enter a name…'}}">
          <span class="help-inline" ng-bind="headerNameForm.headerName.errorMsg"></span>
          <input type="text" class="ml2" ng-if="!hideAlias" ng-model="$parent.$parent.alias" aria-label="{{'content_alias' | umbTerm: 'Alias'}}">
        </div>
        <p class="umb-panel-header-locked-description" ng-if="descriptionLocked && hideDescription !== 'true'">{{description}}</p>
        <input type="text" class="umb-panel-header-description" ng-if="!descriptionLocked && hideDescription !== 'true'" ng-model="$parent.description"
          aria-label="{{'general_description' | umbTerm: 'Description'}}" placeholder="{{'placeholders_enterDescription' | umbTerm: 'Enter a description…'}}">
      </div>
      <div class="umb-sub-views-nav" role="tablist" ng-if="navigation.length > 1">
        <button type="button" role="tab" class="btn-reset umb-sub-views-nav-item" ng-repeat="item in navigation" aria-selected="{{!!item.active}}" ng-click="select(item)">
          <umb-icon icon="{{item.icon}}"></umb-icon>{{item.name}}
        </button>
      </div>
      <umb-editor-menu ng-if="menu.currentNode" current-node="menu.currentNode"></umb-editor-menu>
    </div>`,
    link(scope: HeaderScope) {
      scope.select = (item) => {
        item.action?.(item);
        scope.onSelectNavigationItem({ item });
        for (const other of scope.navigation) other.active = other === item;
      };
    },
  }),
};
