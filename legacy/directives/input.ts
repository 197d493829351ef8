import { type Directive, type Injector, lifetimeOf } from '../injector.js';

const FOCUSABLE =
  '[role="button"], a[href], :is(button, textarea, select, input:not([type="hidden"])):enabled';
const LOCK_MILLISECONDS = 500;

/** Takes the focus after a while, and keeps Tab inside. Like Umbraco's, it finds nothing in a shadow root. */
export const umbFocusLock = (injector: Injector): Directive => ({
  restrict: 'A',
  link(scope, element) {
    const dialog = element[0]!;
    const signal = lifetimeOf(scope);
    const stops = (): HTMLElement[] =>
      [...dialog.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((stop) => !stop.closest('.ng-hide'));

    function wrapTab(event: KeyboardEvent): void {
      const all = event.shiftKey ? stops().reverse() : stops();
      if (event.key !== 'Tab' || document.activeElement !== all.at(-1)) return;
      all[0]?.focus();
      event.preventDefault();
    }

    injector.get('$timeout')(() => {
      if (signal.aborted) return;
      const first = stops().findLast((stop) => stop.matches('[umb-auto-focus="true"]')) ?? stops()[0];
      first?.focus();
      dialog.addEventListener('keydown', wrapTab);
    }, LOCK_MILLISECONDS);
  },
});

/** Cancels every click that reaches the element, unless Ctrl or Meta is held. */
export const preventDefault = (): Directive => ({
  restrict: 'A',
  link(_, element) {
    element[0]!.addEventListener('click', (event) => {
      if (!event.ctrlKey && !event.metaKey) event.preventDefault();
    });
  },
});

/** Cancels every Enter that reaches the element, so that it submits no form. */
export const preventEnterSubmit = (): Directive => ({
  restrict: 'A',
  link(_, element) {
    element[0]!.addEventListener('keypress', (event) => {
      if (event.key === 'Enter') event.preventDefault();
    });
  },
});

/** Keeps a field from making its form dirty (nodirtycheck.directive.js). */
export const noDirtyCheck = (): Directive => ({
  restrict: 'A',
  require: '?ngModel',
  link(_scope, _element, _attributes, model) {
    if (model) Object.assign(model, { $setDirty() {} });
  },
});
