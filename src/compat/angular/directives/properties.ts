import type { IFormController, IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { createProblem } from '../../../dom/problem.js';
import { UnsupportedError } from '../unsupported-error.js';
import { createGuid } from '../../../page/modern/built-ins.js';
import { problemOf } from '../services/forms.js';
import { labelOf } from '../services/localization.js';
import { coreEditorScope, coreEditorTemplate } from './core-editors.js';
import { type Directives, REPLACING } from './directive.js';
import type { PropertyModel } from './edited-value.js';

interface PropertyScope extends IScope {
  property?: PropertyModel;
  propertyForm?: IFormController;
  actions?: readonly object[];
}

/** What an editor finds at `$scope.umbProperty`. */
export class PropertyController {
  static readonly $inject = ['$scope'];
  readonly #scope: PropertyScope;

  constructor(scope: PropertyScope) {
    this.#scope = scope;
  }

  get property(): PropertyModel | undefined {
    return this.#scope.property;
  }

  setDirty(): void {
    this.#scope.propertyForm?.$setDirty();
  }

  setPropertyError(message: string | null): void {
    if (this.property) this.property.errorMsg = message;
  }

  setPropertyActions(actions: readonly object[]): void {
    this.#scope.actions = actions;
  }
}

/** A core editor is named by a bare alias, or by its file under `views/`. Any other view is a plugin's. */
function coreAliasOf(view: string): string | undefined {
  if (/^\w+$/.test(view)) return view;
  return /^views\/.*\/(\w+)\.html$/i.exec(view)?.[1];
}

const ACTIONS = `<div class="umb-property-actions" ng-if="actions.length">
  <button type="button" class="btn-reset umb-property-actions__toggle" ng-click="menu.isOpen = !menu.isOpen" aria-haspopup="true"
    aria-expanded="{{!!menu.isOpen}}" aria-label="{{'general_actions' | umbTerm: 'Actions'}}">•••</button>
  <umb-dropdown ng-if="menu.isOpen" class="-align-right" on-close="menu.isOpen = false">
    <umb-dropdown-item ng-repeat="action in actions">
      <button type="button" ng-disabled="action.isDisabled" ng-click="menu.isOpen = false; action.method(action)">
        <umb-icon icon="{{action.useLegacyIcon === false ? '' : 'icon-'}}{{action.icon}}"></umb-icon> {{action.labelKey | umbTerm: action.label}}
      </button>
    </umb-dropdown-item>
  </umb-dropdown>
</div>`;

/**
 * A label beside a control, and an editor chosen by its model. They imitate Umbraco 13's
 * `umbcontrolgroup.directive.js`, `umbproperty.directive.js` and `umbpropertyeditor.directive.js`.
 */
export const PROPERTIES: Directives<'umb-control-group' | 'umb-property' | 'umb-property-editor'> = {
  'umb-control-group': (app) => ({
    ...REPLACING,
    transclude: true,
    scope: { alias: '@', description: '@', hideLabel: '@', label: '@', labelFor: '@', required: '<' },
    template: `<div class="umb-property"><div class="control-group umb-control-group" ng-class="{ hidelabel: hideLabel === 'true' }"><div class="umb-el-wrap">
      <label class="control-label" ng-if="hideLabel !== 'true'" ng-attr-for="{{labelFor || alias}}">
        <span ng-bind-html="translate(label)"></span><strong class="umb-control-required" ng-if="required">*</strong>
        <small ng-if="description">{{translate(description)}}</small>
      </label>
      <div class="controls" ng-transclude></div>
    </div></div></div>`,
    link(scope: { translate(label: string): string }) {
      scope.translate = (label) => labelOf(app, label);
    },
  }),

  'umb-property': (app) => ({
    ...REPLACING,
    transclude: true,
    scope: { property: '=', hideLabel: '<' },
    controller: PropertyController,
    link(scope: { problemOf(form: IFormController): string }) {
      scope.problemOf = (form) => problemOf(app, form);
    },
    template: `<div class="umb-property"><ng-form name="propertyForm">
      <div class="control-group umb-control-group" ng-class="{ hidelabel: hideLabel || property.hideLabel, '--label-on-top': property.labelOnTop }"><div class="umb-el-wrap">
        <div class="control-header" ng-if="!hideLabel && !property.hideLabel">
          <label class="control-label" for="{{property.alias}}">{{property.label}}<strong class="umb-control-required" ng-if="property.validation.mandatory">*</strong></label>
          <small class="control-description" ng-if="property.description" ng-bind-html="property.description"></small>
        </div>
        <div class="controls" ng-transclude></div>
        ${ACTIONS}
      </div>
      <p class="umb-property__error" ng-if="propertyForm.$invalid">{{property.errorMsg || problemOf(propertyForm)}}</p>
      </div>
    </ng-form></div>`,
  }),

  'umb-property-editor': (app) => ({
    ...REPLACING,
    require: ['?^^form', '?^umbProperty'],
    scope: { model: '=', isPreValue: '@', preview: '<' },
    template:
      '<div class="umb-property-editor db" ng-attr-inert="{{preview || readonly || undefined}}"></div>',
    link(
      scope: IScope & { model?: PropertyModel; isPreValue?: string; readonly: boolean },
      element,
      attributes,
      [form, umbProperty]: [IFormController | null, unknown],
    ) {
      Object.assign(scope, { umbProperty });
      // An isolate scope inherits nothing, and editors expect the form under its own name.
      if (form) Object.assign(scope, { [form.$name ?? '']: form });
      scope.readonly =
        'ngReadonly' in attributes
          ? !!evaluateAttribute(scope.$parent, attributes, 'ngReadonly')
          : 'readonly' in attributes;
      let editorScope: IScope | undefined;

      scope.$watch<string | undefined>('model.view', (view) => {
        editorScope?.$destroy();
        element.empty();
        if (!view || !scope.model) return;
        scope.model.alias ||= createGuid();
        const core = coreAliasOf(view);
        const template = core ? coreEditorTemplate(core) : '<div ng-include="model.view"></div>';
        if (!template) {
          const error = new UnsupportedError(`The core editor "${core}"`);
          console.error(error);
          element[0]!.append(createProblem(error.message));
          return;
        }
        editorScope = scope.$new();
        if (core) Object.assign(editorScope, coreEditorScope(scope.model));
        // eslint-disable-next-line no-restricted-syntax -- one of our own templates
        element.html(template);
        // eslint-disable-next-line no-restricted-syntax -- the same
        app.injector.get('$compile')(element.children())(editorScope);
      });
    },
  }),
};
