import type { Directive, DirectiveFactory } from '../injector.js';

/** A directive that is only markup. As in Umbraco, the markup replaces its element. */
const markup =
  (template: string, scope?: Record<string, string>): DirectiveFactory =>
  (): Directive => ({ restrict: 'E', replace: true, transclude: true, scope, template: template.trim() });

const wrapper = (className: string): DirectiveFactory =>
  markup(`<div class="${className}" ng-transclude></div>`);

/** Shows a text, or the translation of its key. */
const textOrKey = (text: string, key: string): string =>
  `<span ng-if="!${key}">{{${text}}}</span><localize ng-if="${key}" key="{{${key}}}"></localize>`;

/** A text that starts with `@` is a key. */
const textOrAtKey = (text: string): string =>
  `<span ng-if="${text}[0] !== '@'">{{${text}}}</span><localize ng-if="${text}[0] === '@'" key="{{${text}}}"></localize>`;

const EDITOR_HEADER = `
  <div class="umb-editor-header" data-element="editor-header">
    <umb-icon class="umb-panel-header-icon" ng-if="icon && !hideIcon" icon="{{icon}}"></umb-icon>
    <div class="umb-editor-header__name-and-description">
      <h1 class="umb-panel-header-name" ng-if="nameLocked">{{name}}</h1>
      <input type="text" class="umb-editor-header__name-input" data-element="editor-name-field" name="headerName" aria-label="Name"
        ng-if="!nameLocked" ng-model="$parent.name" ng-readonly="nameDisabled" required autocomplete="off">
      <p class="umb-panel-header-locked-description" ng-if="description && !hideDescription">{{description}}</p>
    </div>
    <ul class="umb-sub-views-nav" ng-if="navigation.length > 1">
      <li class="umb-sub-views-nav-item" ng-repeat="item in navigation">
        <button type="button" class="umb-sub-views-nav-item__action" data-element="sub-view-{{item.alias}}"
          ng-class="{'is-active': item.active}" aria-current="{{!!item.active}}" ng-click="select(item)">
          <umb-icon icon="{{item.icon}}"></umb-icon>
          <span class="umb-sub-views-nav-item-text">{{item.name}}</span>
          <span class="badge" ng-if="item.badge">{{item.badge.count}}</span>
        </button>
      </li>
    </ul>
  </div>`;

interface NavigationItem {
  active?: boolean;
}

interface Header {
  readonly navigation: NavigationItem[];
  onSelectNavigationItem?(locals: { item: NavigationItem }): void;
  select(item: NavigationItem): void;
}

const umbEditorHeader = (): Directive<Header> => ({
  restrict: 'E',
  replace: true,
  template: EDITOR_HEADER.trim(),
  scope: {
    name: '=',
    nameLocked: '<',
    nameDisabled: '<',
    description: '<',
    hideDescription: '<',
    icon: '<',
    hideIcon: '<',
    navigation: '<',
    onSelectNavigationItem: '&?',
  },
  link(scope) {
    scope.select = (item) => {
      for (const other of scope.navigation) other.active = other === item;
      scope.onSelectNavigationItem?.({ item });
    };
  },
});

/** Boxes, control groups and the parts of an editor, by their names in AngularJS. */
export const LAYOUT_DIRECTIVES: Record<string, DirectiveFactory> = {
  umbBox: wrapper('umb-box'),
  umbBoxContent: wrapper('umb-box-content'),
  umbBoxHeader: markup(
    `<div class="umb-box-header">
      <div>
        <div class="umb-box-header-title">${textOrKey('title', 'titleKey')}</div>
        <div class="umb-box-header-description">${textOrKey('description', 'descriptionKey')}</div>
      </div>
      <div ng-transclude></div>
    </div>`,
    { title: '@', titleKey: '@', description: '@', descriptionKey: '@' },
  ),
  umbControlGroup: markup(
    `<div class="umb-property">
      <div class="control-group umb-control-group" ng-class="{hidelabel: hideLabel === 'true'}">
        <div class="umb-el-wrap">
          <div class="control-header" ng-if="hideLabel !== 'true'">
            <label class="control-label" ng-attr-for="{{labelFor || alias}}"
              >${textOrAtKey('label')}<strong class="umb-control-required" ng-if="required">*</strong></label>
            <small class="control-description" ng-if="description">${textOrAtKey('description')}</small>
          </div>
          <div class="controls" ng-transclude></div>
        </div>
      </div>
    </div>`,
    { label: '@', description: '@', hideLabel: '@', alias: '@', labelFor: '@', required: '<' },
  ),
  umbEditorContainer: markup(`
    <div class="umb-editor-container umb-panel-body" data-element="editor-container">
      <div class="umb-pane" ng-transclude></div>
    </div>`),
  umbEditorFooter: markup(`
    <div class="umb-editor-footer" data-element="editor-footer">
      <div class="umb-editor-footer-content" ng-transclude></div>
    </div>`),
  umbEditorFooterContentLeft: wrapper('umb-editor-footer-content__left-side'),
  umbEditorFooterContentRight: wrapper('umb-editor-footer-content__right-side'),
  umbEditorHeader,
  umbEditorView: wrapper('umb-panel umb-editor-wrapper'),
  umbEmptyState: markup(`<div class="umb-empty-state -{{size}} -{{position}}" ng-transclude></div>`, {
    size: '@',
    position: '@',
  }),
  umbLoadIndicator: markup('<div class="umb-load-indicator" role="progressbar" aria-label="Loading"></div>'),
};
