import type { IScope } from 'angular';
import type { DateOption, Hook, Options } from 'flatpickr/dist/types/options.js';
import type { App } from '../app.js';
import type { Directive } from './directive.js';
import { loadFlatpickr, loadLocale } from './load-flatpickr.js';

/** flatpickr's hooks that have an attribute. */
const HOOKS = [
  'onChange',
  'onClose',
  'onDayCreate',
  'onMonthChange',
  'onOpen',
  'onReady',
  'onValueUpdate',
  'onYearChange',
] as const;

type Listeners = Partial<Record<(typeof HOOKS)[number] | 'onSetup', (locals: object) => void>>;

interface PickerScope extends IScope, Listeners {
  ngModel?: DateOption | DateOption[];
  options?: Options;
}

/**
 * Umbraco 13's `umbdatetimepicker.directive.js`. As there, `ng-model` is only read: a view learns of a new date
 * from `on-change` or `on-close`.
 */
export const datePicker: Directive<'umb-date-time-picker'> = (app) => ({
  restrict: 'E',
  transclude: true,
  scope: {
    label: '@',
    ngModel: '<',
    onChange: '&?',
    onClose: '&?',
    onDayCreate: '&?',
    onMonthChange: '&?',
    onOpen: '&?',
    onReady: '&?',
    onSetup: '&?',
    onValueUpdate: '&?',
    onYearChange: '&?',
    options: '<',
  },
  template: `<ng-transclude>
    <input type="text" ng-if="!options.inline" ng-model="$parent.ngModel" placeholder="Select Date.." ng-attr-aria-labelledby="{{label}}">
    <div ng-if="options.inline"></div>
  </ng-transclude>`,
  link(scope: PickerScope, element) {
    let isEnded = false;
    scope.$on('$destroy', () => {
      isEnded = true;
    });

    async function start(): Promise<void> {
      const locale = scope.options?.locale ?? app.services.currentUser.value?.language ?? 'en';
      const create = await loadFlatpickr(app.plugin.folder);
      const texts = typeof locale === 'string' ? await loadLocale(locale) : locale;
      // The field is there only after a digest.
      await app.injector.get('$timeout')();
      if (isEnded) return;
      const field = element[0]!.querySelector('ng-transclude > *')!;
      const picker = create(field, {
        ...scope.options,
        ...hooksOf(app, scope),
        locale: texts,
        onKeyDown(_dates, _text, instance, event: KeyboardEvent) {
          if (event.key === 'Enter') instance.close();
        },
      });
      scope.$on('$destroy', () => picker.destroy());
      scope.$apply(() => {
        scope.onSetup?.({ fpItem: picker });
        if (scope.ngModel) picker.setDate(scope.ngModel);
      });
    }
    start().catch((error: unknown) => app.fail(error, element[0]));
  },
});

/** Each attribute that the view has set hears its hook in a digest of its own. */
function hooksOf(app: App, scope: PickerScope): Options {
  const $timeout = app.injector.get('$timeout');
  const hooks = HOOKS.filter((name) => scope[name]).map((name): [string, Hook] => [
    name,
    (selectedDates, dateStr, instance) =>
      void $timeout(() => scope[name]!({ selectedDates, dateStr, instance })),
  ]);
  return Object.fromEntries(hooks);
}
