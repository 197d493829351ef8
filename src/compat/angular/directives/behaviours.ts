import type { INgModelController, IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { type Definition, type Directives } from './directive.js';

/** For an attribute whose purpose Umbraco 14+, or the style sheet, already serves. */
const withoutEffect = (): Definition => ({ restrict: 'A' });

/** Waits, since an element that is being linked may not be in the page or visible yet. */
function focusSoon(element: JQLite): void {
  setTimeout(() => element[0]!.focus());
}

/**
 * Attributes that change how an element behaves. Each imitates the file of its name in Umbraco 13's
 * `common/directives`, such as `fixnumber.directive.js`, unless it has no work left to do.
 */
export const BEHAVIOURS: Directives<
  | 'auto-scale'
  | 'disable-hotkeys'
  | 'fix-number'
  | 'focus-when'
  | 'no-dirty-check'
  | 'prevent-default'
  | 'prevent-enter-submit'
  | 'umb-auto-focus'
  | 'umb-sticky-bar'
  | 'val-server'
> = {
  'auto-scale': withoutEffect,
  'disable-hotkeys': withoutEffect,
  'umb-sticky-bar': withoutEffect,
  // Umbraco shows a server's message about a property under that property.
  'val-server': withoutEffect,

  'fix-number': () => ({
    restrict: 'A',
    require: 'ngModel',
    // A number input throws on a model that is text (AngularJS's `ng/directive/input.js`). Formatters run last to
    // first, and a higher priority links later, so this one converts the text before that.
    priority: 1,
    link(_scope, _element, _attributes, model: INgModelController) {
      model.$formatters.push((value: unknown) => {
        if (typeof value !== 'string') return value;
        return value.trim() ? Number(value) : null;
      });
    },
  }),

  'focus-when': () => ({
    restrict: 'A',
    link(_scope, element, attributes) {
      attributes.$observe('focusWhen', (value) => {
        if (value === 'true') focusSoon(element);
      });
    },
  }),

  'umb-auto-focus': () => ({
    restrict: 'A',
    link(_scope, element, attributes) {
      if (attributes['umbAutoFocus'] !== 'false') focusSoon(element);
    },
  }),

  'no-dirty-check': () => ({
    restrict: 'A',
    require: '?ngModel',
    link(_scope, _element, attributes, model: INgModelController | null) {
      const isOff = /^(false|0)$/.test(attributes['noDirtyCheck'] as string);
      if (model && !isOff) model.$setDirty = () => {};
    },
  }),

  'prevent-default': () => ({
    restrict: 'A',
    link(scope: IScope, element, attributes) {
      element[0]!.addEventListener('click', (event) => {
        const isOff = evaluateAttribute(scope, attributes, 'preventDefault') === false;
        if (!isOff && !event.ctrlKey && !event.metaKey) event.preventDefault();
      });
    },
  }),

  'prevent-enter-submit': () => ({
    restrict: 'A',
    link(_scope, element) {
      element[0]!.addEventListener('keypress', (event) => {
        if (event.key === 'Enter') event.preventDefault();
      });
    },
  }),
};
