import type { IFormController, IScope } from 'angular';
import { evaluateAttribute } from '../../../angular/evaluate-attribute.js';
import type { App } from '../app.js';
import { page } from '../page.js';
import { announceSubmit, problemOf } from '../services/forms.js';
import type { Definition } from './directive.js';

/** A property editor's `$scope.model`. */
export interface PropertyModel {
  alias?: string;
  view: string;
  value: unknown;
  config?: Record<string, unknown>;
  errorMsg?: string | null;
  onValueChanged?(value: unknown, before: unknown): void;
  [other: string]: unknown;
}

/** The element around a property editor's view. */
export interface EditorHost {
  readonly model: PropertyModel;
  write(value: unknown): void;
  /** An empty text means that the value is valid. */
  setProblem(problem: string): void;
  /** Set by the view. It takes a value from outside, and says whether the editor can show it without starting again. */
  replaceValue?(value: unknown): boolean;
}

const USER_EVENTS = ['pointerdown', 'click', 'keydown', 'input'];

/**
 * Reports a view's `model.value` to Umbraco. Controllers tidy their value as they start, so a change counts only
 * once the user has used the editor, or something that the user did has made its form dirty.
 */
export const editedValue = (app: App): Definition => ({
  restrict: 'A',
  require: 'form',
  link(scope: IScope, element, attributes, form: IFormController) {
    const host = evaluateAttribute(scope, attributes, 'umbEditedValue') as EditorHost;
    const { model } = host;
    // This leaves out $$hashKey.
    const read = (): string | undefined => page.angular.toJson(model.value) as string | undefined;
    let state: 'new' | 'watched' | 'used' = 'new';
    let known = read();

    function report(): void {
      if (state === 'watched' && form.$dirty) state = 'used';
      const json = read();
      if (state !== 'used' || json === known) return;
      known = json;
      host.write(json && JSON.parse(json));
    }

    function onUserEvent(event: Event): void {
      const { key, ctrlKey, metaKey } = event as Partial<KeyboardEvent>;
      const isInside = event.composedPath().includes(element[0]!);
      const isShortcut = (ctrlKey || metaKey) && (key === 's' || key === 'p');
      if (state !== 'used') {
        known = read();
        form.$setPristine();
        state =
          isInside && !isShortcut && !/^(Tab|Shift|Control|Meta|Alt)$/.test(key ?? '') ? 'used' : 'watched';
      } else if ((!isInside || isShortcut) && event.type !== 'input' && !app.dialogs.isOpen) {
        // Umbraco 14+ gives no warning of a save, so anything that the user does elsewhere may be one.
        scope.$evalAsync();
        announceSubmit(scope, 'save');
        report();
      }
    }

    const listening = new AbortController();
    for (const type of USER_EVENTS)
      document.addEventListener(type, onUserEvent, { capture: true, signal: listening.signal });
    scope.$on('$destroy', () => listening.abort());
    scope.$watch(read, report);
    scope.$watch(() => form.$dirty, report);
    scope.$watch(
      () => model.errorMsg || (form.$invalid ? problemOf(app, form) : ''),
      (problem) => host.setProblem(problem),
    );

    host.replaceValue = (value) => {
      const before = model.value;
      if (page.angular.equals(value ?? '', before ?? '')) return true;
      if (!model.onValueChanged) return false;
      model.value = value;
      state = 'new';
      scope.$evalAsync(() => model.onValueChanged?.(value, before));
      return true;
    };
  },
});
