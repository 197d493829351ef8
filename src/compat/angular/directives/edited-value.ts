import type { IFormController, IScope } from 'angular';
import type { SaveAction } from '../../../services/editing/saving.js';
import { assignScope } from '../acting-view.js';
import type { App } from '../app.js';
import { oldWindow } from '../../../page/modern/old-window.js';
import { announceSubmit, problemOf } from '../services/forms.js';
import { followFirstSave, moveView } from '../views/follow-item.js';
import type { Definition } from './directive.js';

/** A property editor's `$scope.model`. */
export interface PropertyModel {
  alias?: string;
  view: string;
  value: unknown;
  config?: Record<string, unknown>;
  validation?: { mandatory?: boolean; mandatoryMessage?: unknown };
  errorMsg?: string | null;
  onValueChanged?(value: unknown, before: unknown): void;
  [other: string]: unknown;
}

/** The AngularJS side of a property editor. */
export interface EditorForm {
  /** Whether the user has changed anything since it opened or was last saved. */
  readonly isEdited: boolean;
  /** Whether it has met an error or a refusal. Its value can then no longer be trusted. */
  readonly isStopped: boolean;
  /** Whether it has an id that names no item, and the user has not come to it. What is stored then stays. */
  readonly isHeld: boolean;
  /** Why the value is not valid, or an empty text. */
  readonly problem: string;
  /** `model.value` as JSON. */
  read(): string | undefined;
  submit(action: SaveAction): void;
  submitted(isSaved: boolean): void;
  /** Takes a value from outside, and says whether the editor can show it without starting again. */
  replaceValue(value: unknown): boolean;
  /** Says that the view is now under another extension root. */
  moveTo(root: HTMLElement): void;
}

/** What runs a property editor's view. */
export interface EditorHost {
  readonly model: PropertyModel;
  /** Set by the view. */
  form?: EditorForm;
  /** Hears that something which `form` tells may have changed. */
  changed(): void;
}

/** Umbraco 8-13 forget what an editor dirties in its first second (valformmanager.directive.js). */
const START_UP_MS = 1000;

/** A change after one of these is an edit even if the editor does not say so. What a save stores never depends on them. */
const ARRIVALS = ['pointerdown', 'click', 'focusin', 'input', 'drop'];

/** Gives a property editor's view what the content editor's form gave it on 8-13. */
export const editedValue = (app: App): Definition => ({
  restrict: 'A',
  require: 'form',
  link(scope: IScope & { host: EditorHost }, element, _, form: IFormController) {
    const { host } = scope;
    const { model } = host;
    const node = element[0]!;
    const view = app.views.around(node)!;
    // This leaves out $$hashKey.
    const read = (): string | undefined => oldWindow.angular.toJson(model.value) as string | undefined;
    const problem = (): string => model.errorMsg || (form.$invalid ? problemOf(app, form) : '');
    let isStarting = true;
    let isVisited = false;
    /** The value when the user came to the editor. Controllers tidy theirs as they start, which is no edit. */
    let found: { json: string | undefined } | undefined;
    let action: SaveAction = 'save';
    const differsFromFound = (): boolean => !!found && found.json !== read();

    function endStartUp(): void {
      if (isStarting) form.$setPristine();
      isStarting = false;
    }

    function arrive(): void {
      endStartUp();
      isVisited = true;
      found ??= { json: read() };
    }

    assignScope(scope, view);
    for (const type of ARRIVALS) node.addEventListener(type, arrive, { capture: true });
    const stopWaiting = scope.$on('$includeContentLoaded', () => {
      stopWaiting();
      setTimeout(endStartUp, START_UP_MS);
    });
    scope.$watchGroup([read, problem, () => form.$dirty], () => {
      if (differsFromFound()) form.$setDirty();
      host.changed();
    });
    const state = app.faults.guard(node, () => host.changed());
    scope.$on('$destroy', state.release);

    host.form = {
      get isEdited() {
        return (!isStarting && form.$dirty) || differsFromFound();
      },
      get isStopped() {
        return state.isStopped;
      },
      get isHeld() {
        return state.isHeld && !isVisited;
      },
      get problem() {
        return problem();
      },
      read,
      submit(asked) {
        action = asked;
        // The first digest takes in what has changed outside one.
        scope.$apply(() => form.$commitViewValue());
        scope.$apply(() => announceSubmit(scope, action));
        // From here on, Umbraco has the value and knows by itself whether it is saved.
        form.$setPristine();
        found = undefined;
      },
      submitted(isSaved) {
        if (isSaved) followFirstSave(app, view);
        // Umbraco 14+ saves what it refuses to publish. On 13 that is no success, and the messages stay.
        const isAccepted = isSaved && (action === 'save' || !problem());
        scope.$apply(() =>
          scope.$broadcast(isAccepted ? 'formSubmitted' : 'formSubmittedValidationFailed', { scope }),
        );
      },
      replaceValue(value) {
        const before = model.value;
        if (oldWindow.angular.equals(value, before)) return true;
        if (!model.onValueChanged || state.isStopped) return false;
        model.value = value;
        found = undefined;
        form.$setPristine();
        scope.$evalAsync(() => model.onValueChanged?.(value, before));
        return true;
      },
      moveTo(root) {
        moveView(app, view, root);
      },
    };
  },
});
