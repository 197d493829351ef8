import type { IFormController, INgModelController, IScope } from 'angular';
import { provide } from '../../../context/provide.js';
import { entityContext } from '../../../services/entity.js';
import { showExtension } from '../../../hosts/shared/plugin.js';
import { PropertyEditorLink } from '../../../hosts/shared/property-editor-link.js';
import type { DeclaredSettings } from '../../../hosts/shared/property-settings.js';
import { toElementValue, warnIfMistyped } from '../../../hosts/shared/property-values.js';
import { toConfig, toModelValue } from '../../../hosts/classic/property-values.js';
import { createEntity } from '../../../hosts/classic/services/entity.js';
import type { Mount } from '../../../hosts/classic/start.js';

interface PropertyScope extends IScope {
  readonly model: {
    value: unknown;
    readonly label?: string;
    readonly readonly?: boolean;
    readonly config?: Readonly<Record<string, unknown>> | null;
    readonly validation?: { readonly mandatory?: boolean; readonly mandatoryMessage?: string | null };
  };
  readonly readonly?: boolean;
  readonly preview?: boolean;
  readonly editorForm: IFormController & { readonly editor: INgModelController };
  editorProblem?: string;
}

/** Makes the editor a control of the property's form. */
const CONTROL = `<ng-form name="editorForm">
  <input type="hidden" name="editor" ng-model="model.value">
  <div ng-messages="editorForm.$error" show-validation-on-submit><p class="help-inline" role="alert" ng-if="editorProblem" ng-bind="editorProblem"></p></div>
</ng-form>`;

/** Shows a property editor, and keeps its element and the property's `model` alike. */
export const mount: Mount = async (extension, { root, scope: anyScope, injector }) => {
  const scope = anyScope as PropertyScope;
  const { valueType, manifest } = extension;
  const settings = manifest.meta?.['settings'] as DeclaredSettings | undefined;
  // eslint-disable-next-line no-restricted-syntax -- a constant
  root.innerHTML = CONTROL;
  const form = root.firstElementChild!;
  // eslint-disable-next-line no-restricted-syntax -- the same
  injector.get('$compile')(form)(scope);
  const control = scope.editorForm.editor;
  root.style.display = 'block';
  provide(root, entityContext, createEntity(scope));

  await showExtension(root, extension, (element) => {
    /** What the element has just written. The watcher must not hand that back to it. */
    let written: { readonly value: unknown } | undefined;
    const link: PropertyEditorLink = new PropertyEditorLink(element, {
      write(value) {
        warnIfMistyped(value, valueType, element);
        written = { value: toModelValue(value) };
        scope.model.value = written.value;
        // ngModel dirties the form and clears the server's validation errors.
        control.$setViewValue(scope.model.value);
      },
      validate() {
        if (scope.editorProblem === link.problem) return;
        scope.editorProblem = link.problem;
        control.$setValidity('editor', !scope.editorProblem);
        scope.$evalAsync();
      },
    });

    const inputs = (): object => {
      const { label: name, validation, readonly, config } = scope.model;
      return {
        name,
        config,
        readonly: !!(scope.readonly || scope.preview || readonly),
        mandatory: !!validation?.mandatory,
        mandatoryMessage: validation?.mandatoryMessage ?? undefined,
      };
    };
    const passInputs = (): void =>
      link.setInputs({ ...inputs(), config: toConfig(scope.model.config, settings) });
    const passValue = (): void => {
      const isEcho = written !== undefined && written.value === scope.model.value;
      if (!isEcho) link.setValue(toElementValue(scope.model.value, valueType, element));
      written = undefined;
    };
    passInputs();
    passValue();
    scope.$watchCollection(inputs, (now, before) => {
      // AngularJS calls a new watcher once without a change.
      if (now !== before) passInputs();
    });
    scope.$watch(() => scope.model.value, passValue);
    // Umbraco reads the value as soon as this event returns, so a change that is still waiting is written now.
    scope.$on('formSubmitting', () => link.flush());
    scope.$evalAsync();
  });
  // The message goes below the editor.
  root.append(form);
};
