import { toBoolean } from '../../../page/modern/built-ins.js';
import { CORE_EDITORS } from '../supported.js';
import type { PropertyModel } from './edited-value.js';

const FIELD =
  'id="{{model.alias}}" name="value" ng-required="model.validation.mandatory" ng-readonly="readonly"';

const text = (type: string): string =>
  `<input type="${type}" class="umb-property-editor umb-textstring textstring" ${FIELD} ng-model="model.value" ng-trim="false" ng-attr-maxlength="{{model.config.maxChars || undefined}}">`;

const number = (step: string): string =>
  `<input type="number" class="umb-property-editor umb-number" ${FIELD} ng-model="model.value" fix-number
    ng-min="model.config.min" ng-max="model.config.max" step="{{model.config.step || '${step}'}}">`;

const TEMPLATES: Record<(typeof CORE_EDITORS)[number], string> = {
  textbox: text('text'),
  textstring: text('text'),
  email: text('email'),
  requiredfield: text('text').replace('model.validation.mandatory', 'true'),
  integer: number('1'),
  number: number('1'),
  decimal: number('any'),
  // These two are in optional/editors.ts.
  contentpicker: '<div umb-core-contentpicker></div>',
  slider: '<div umb-core-slider></div>',
  hidden: '<input type="hidden" ng-model="model.value">',
  readonlyvalue: '<div class="umb-readonlyvalue" ng-bind="model.value"></div>',
  textarea: `<textarea class="umb-property-editor umb-textarea" ${FIELD} ng-model="model.value" ng-trim="false" rows="{{model.config.rows || 10}}"></textarea>`,
  boolean: `<umb-toggle input-id="{{model.alias}}" checked="editor.isOn()" on-click="editor.toggle(); umbProperty.setDirty()"
    show-labels="{{editor.showLabels}}" label-position="right" label-on="{{model.config.labelOn}}" label-off="{{model.config.labelOff}}"></umb-toggle>`,
  dropdownFlexible: `<select class="umb-property-editor umb-dropdown" ng-if="!editor.isMultiple" ${FIELD} ng-model="editor.single"
      ng-model-options="{ getterSetter: true }" ng-options="item for item in editor.items()"><option value=""></option></select>
    <select class="umb-property-editor umb-dropdown" ng-if="editor.isMultiple" multiple ${FIELD} ng-model="model.value" ng-options="item for item in editor.items()"></select>`,
  radiobuttons: `<ul class="unstyled"><li ng-repeat="item in editor.items()">
    <umb-radiobutton name="{{model.alias}}" model="model.value" value="{{item}}" text="{{item}}" required="model.validation.mandatory && !model.value"></umb-radiobutton></li></ul>`,
  checkboxlist: `<ul class="unstyled"><li ng-repeat="item in editor.items()"><label class="umb-form-check">
    <input type="checkbox" ng-checked="model.value.includes(item)" ng-click="editor.check(item); umbProperty.setDirty()">{{item}}</label></li></ul>`,
  multipletextbox: `<div class="flex mb2" ng-repeat="item in model.value">
      <input type="text" class="umb-textstring flex-auto" ng-model="item.value" aria-label="{{model.label}} {{$index + 1}}">
      <umb-button button-style="link" label="Remove" label-key="general_remove" action="model.value.splice($index, 1); umbProperty.setDirty()"></umb-button>
    </div>
    <button type="button" class="umb-node-preview-add" ng-hide="model.config.max > 0 && model.value.length >= model.config.max"
      ng-click="model.value = (model.value || []).concat({ value: '' })">{{'general_add' | umbTerm: 'Add'}}</button>`,
};

/**
 * The template for a core editor's alias, in any letter case, if there is one. They imitate the views in Umbraco
 * 13's `views/propertyeditors` and `views/prevalueeditors`.
 */
export function coreEditorTemplate(alias: string): string | undefined {
  const name = CORE_EDITORS.find((known) => known.toLowerCase() === alias.toLowerCase());
  return name && TEMPLATES[name];
}

/** What the templates above need beyond the model. Values have the shapes that Umbraco 8-13 gave them. */
export function coreEditorScope(model: PropertyModel): object {
  const config = model.config ?? {};
  const selection = (): unknown[] => [model.value].flat().filter(Boolean);
  const isUnset = (): boolean => (model.value ?? '') === '';
  const isOn = (): boolean => toBoolean(isUnset() ? config['default'] : model.value);
  const editor = {
    isMultiple: toBoolean(config['multiple']),
    showLabels: toBoolean(config['showLabels']),
    isOn,
    toggle() {
      model.value = isOn() ? '0' : '1';
    },
    // Items are a list or a dictionary, of texts or of objects with a value.
    items: () =>
      Object.values((model.config?.['items'] ?? []) as { value?: unknown }[]).map(
        (item) => item?.value ?? item,
      ),
    // A getter and setter in one, for `ng-model`. Even a single choice is stored as a list.
    single(...chosen: unknown[]) {
      if (chosen.length > 0) model.value = chosen.filter(Boolean);
      return selection()[0];
    },
    check(item: unknown) {
      const others = selection().filter((other) => other !== item);
      model.value = selection().includes(item) ? others : [...others, item];
    },
  };
  return { editor };
}
