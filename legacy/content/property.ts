import type { IFormController } from 'angular';
import type { Directive, Injector } from '../injector.js';
import { major } from '../server-variables.js';
import type { Property } from './content.js';

const viewOf = (editor: string): string => `views/propertyeditors/${editor}/${editor}.html`;

const FIELD = `id="{{model.alias}}" name="value" ng-model="model.value" ng-readonly="model.readonly"
  ng-required="model.validation.mandatory"`;

const REQUIRED = `
  <div ng-messages="propertyForm.value.$error" show-validation-on-submit>
    <p class="help-inline" ng-message="required">A value is required.</p>
  </div>`;

const PROPERTIES = `
  <div class="umb-group-panel" ng-repeat="group in variantContent.tabs" data-element="group-{{group.alias}}">
    <h2 class="umb-group-panel__header">{{group.label}}</h2>
    <div class="umb-group-panel__content">
      <umb-property ng-repeat="property in group.properties" property="property" data-element="property-{{property.alias}}">
        <umb-property-editor model="property" node="content" locked="!may('save')"></umb-property-editor>
      </umb-property>
      <umb-empty-state ng-if="!group.properties.length" size="small">No plugin has a property editor.</umb-empty-state>
    </div>
  </div>`;

/** The list of an item's properties and the simplest core editors, by the paths that Umbraco has them at. */
export const PROPERTY_EDITOR_VIEWS = {
  'views/content/apps/content/content.html': PROPERTIES,
  'views/media/apps/content/content.html': PROPERTIES,
  [viewOf('textbox')]: `<input type="text" class="umb-property-editor umb-textstring" ${FIELD}>${REQUIRED}`,
  [viewOf('textarea')]:
    `<textarea rows="6" class="umb-property-editor umb-textarea" ${FIELD}></textarea>${REQUIRED}`,
  [viewOf('integer')]: `
    <input type="number" ng-init="model.value = model.value === '' ? null : +model.value" ${FIELD}>${REQUIRED}`,
  [viewOf('boolean')]: `
    <umb-toggle input-id="{{model.alias}}" checked="model.value == 1" disabled="model.readonly"
      on-click="model.value = model.value == 1 ? '0' : '1'; propertyForm.$setDirty()"></umb-toggle>`,
  [viewOf('readonlyvalue')]: '<div class="umb-readonlyvalue">{{model.value}}</div>',
};

interface Row {
  readonly propertyForm: IFormController;
  error?: string;
  actions?: readonly object[];
}

/** What a property editor finds as `$scope.umbProperty`. */
class PropertyController {
  static readonly $inject = ['$scope'];
  readonly #row: Row;

  constructor(row: Row) {
    this.#row = row;
  }

  setDirty(): void {
    this.#row.propertyForm.$setDirty();
  }

  setPropertyError(message: string): void {
    this.#row.error = message;
  }

  setPropertyActions(actions: readonly object[]): void {
    this.#row.actions = actions;
  }
}

/** `<umb-property>`: a property's label, actions and error, around its editor. */
export const umbProperty = (): Directive => ({
  restrict: 'E',
  scope: { property: '=' },
  transclude: true,
  controller: PropertyController,
  template: `
    <div class="umb-property">
      <ng-form name="propertyForm">
        <div class="control-group umb-control-group" ng-class="{hidelabel: property.hideLabel, error: propertyForm.$invalid}">
          <div class="umb-el-wrap">
            <div class="control-header" ng-hide="property.hideLabel">
              <label class="control-label" for="{{property.alias}}" data-element="property-label-{{property.alias}}"
                >{{property.label}}<strong class="umb-control-required" ng-if="property.validation.mandatory">*</strong></label>
              <small class="control-description" ng-if="property.description">{{property.description}}</small>
              <button type="button" class="btn btn-link btn-mini" ng-repeat="action in actions" ng-click="action.method()"
                ng-disabled="action.isDisabled"><localize key="{{action.labelKey}}" tokens="action.labelTokens"></localize></button>
            </div>
            <div class="controls">
              <p class="property-error" role="alert" ng-if="propertyForm.$invalid">{{error || 'This property is not valid.'}}</p>
              <div ng-transclude></div>
            </div>
          </div>
        </div>
      </ng-form>
    </div>`,
});

interface PropertyEditor {
  readonly model: Property;
  readonly locked?: boolean;
  readonly?: boolean;
  propertyEditorView: string;
  umbProperty: PropertyController | null;
}

/** `<umb-property-editor>`: includes the view that a property names. */
export const umbPropertyEditor = (
  injector: Injector,
): Directive<PropertyEditor, [IFormController, PropertyController | null]> => ({
  restrict: 'E',
  require: ['^^form', '?^^umbProperty'],
  scope: { model: '=', node: '<', preview: '<', locked: '<' },
  template:
    '<div class="umb-property-editor" ng-attr-inert="{{preview || undefined}}"><div ng-include="propertyEditorView"></div></div>',
  link(scope, _element, _attributes, [form, property]) {
    // An isolate scope inherits nothing, so the form is put here under its own name.
    Object.assign(scope, { [form.$name!]: form, umbProperty: property });
    if (major() >= 10) scope.readonly = Boolean(scope.locked || scope.model.readonly);
    scope.$watch('model.view', (view?: string) => {
      if (!view) return;
      const isPath = /[./]/.test(view);
      // The stand-in has few of Umbraco's editors, and shows the value of any other.
      const coreView = injector.get('$templateCache').get(viewOf(view)) ? view : 'readonlyvalue';
      scope.propertyEditorView = isPath
        ? injector.get('umbRequestHelper').convertVirtualToAbsolutePath(view)
        : viewOf(coreView);
    });
  },
});
