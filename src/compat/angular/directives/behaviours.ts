import type { INgModelController, IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import { type Definition, type Directives } from './directive.js';

/** For an attribute whose purpose Umbraco 14+, or the style sheet, already serves. */
const needless = (): Definition => ({ restrict: 'A' });

const focusSoon = (element: JQLite): void => void setTimeout(() => element[0]!.focus());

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
  'auto-scale': needless,
  'disable-hotkeys': needless,
  'umb-sticky-bar': needless,
  // Umbraco shows a server's message about a property under that property.
  'val-server': needless,

  'fix-number': () => ({
    restrict: 'A',
    require: 'ngModel',
    // Above `input`, so that this formatter runs before the one that refuses text.
    priority: 1,
    link(_scope, _element, _attributes, model: INgModelController) {
      model.$formatters.push((value: unknown) =>
        typeof value === 'string' ? (value.trim() ? Number(value) : null) : value,
      );
    },
  }),

  'focus-when': () => ({
    restrict: 'A',
    link: (_scope, element, attributes) =>
      void attributes.$observe('focusWhen', (value) => value === 'true' && focusSoon(element)),
  }),

  'umb-auto-focus': () => ({
    restrict: 'A',
    link: (_scope, element, attributes) =>
      void (attributes['umbAutoFocus'] !== 'false' && focusSoon(element)),
  }),

  'no-dirty-check': () => ({
    restrict: 'A',
    require: '?ngModel',
    link(_scope, _element, attributes, model: INgModelController | null) {
      if (model && !/^(false|0)$/.test(attributes['noDirtyCheck'] as string)) model.$setDirty = () => {};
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
    link: (_scope, element) =>
      element[0]!.addEventListener('keypress', (event) => event.key === 'Enter' && event.preventDefault()),
  }),
};
