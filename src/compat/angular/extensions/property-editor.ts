import type { AngularViewOptions } from '../../../angular/embedded-view.js';
import { requestContext } from '../../../context/request-context.js';
import { selfAndAncestors } from '../../../dom/ancestors.js';
import { entityContext } from '../../../services/entity.js';
import type { PropertyEditorConfig, PropertyEditorElement } from '../../../services/property-editor.js';
import type { EditorHost, PropertyModel } from '../directives/edited-value.js';
import { fileUrl } from '../legacy-plugin.js';
import { ViewElement } from './view-element.js';

const TEMPLATE = `<ng-form name="contentForm" val-form-manager umb-edited-value="host">
  <umb-property property="model" hide-label="true" class="umb-property--hosted">
    <umb-property-editor model="model" ng-readonly="model.readonly"></umb-property-editor>
  </umb-property>
</ng-form>`;

/** Umbraco freezes what it hands out, and AngularJS writes to what it shows. */
const thaw = <T>(value: T): T => (value === undefined ? value : (JSON.parse(JSON.stringify(value)) as T));

/** The element for a property editor whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement implements PropertyEditorElement {
    declare manifest: { alias: string };
    declare mandatory?: boolean;
    declare mandatoryMessage?: string;
    declare name?: string;
    validationMessage = '';
    #value: unknown;
    #config: PropertyEditorConfig | undefined;
    #readonly = false;
    #host: EditorHost | undefined;

    get value(): unknown {
      return this.#value;
    }

    /** A controller that keeps its own copy would save it over the new value, so it starts again unless it listens. */
    set value(value: unknown) {
      this.#value = value;
      if (!this.#host?.replaceValue?.(thaw(value))) this.restart();
    }

    get config(): PropertyEditorConfig | undefined {
      return this.#config;
    }

    set config(config: PropertyEditorConfig | undefined) {
      const isSame = JSON.stringify(config) === JSON.stringify(this.#config);
      this.#config = config;
      if (!isSame) this.restart();
    }

    get readonly(): boolean {
      return this.#readonly;
    }

    set readonly(readonly: boolean) {
      if (!!readonly === this.#readonly) return;
      this.#readonly = !!readonly;
      this.restart();
    }

    checkValidity(): boolean {
      return !this.validationMessage;
    }

    protected describeView(): AngularViewOptions {
      const model = this.#createModel();
      const announce = (): void => void this.dispatchEvent(new Event('change'));
      const host: EditorHost = (this.#host = {
        model,
        write: (value) => {
          this.#value = value;
          announce();
        },
        setProblem: (problem) => {
          if (problem === this.validationMessage) return;
          this.validationMessage = problem;
          announce();
        },
      });
      return { template: TEMPLATE, scope: { model, host } };
    }

    #createModel(): PropertyModel {
      // Umbraco does not tell an editor these, or not in every version, but the elements around it know.
      const around = <T>(tag: string): T | undefined =>
        [...selfAndAncestors(this)].find(({ localName }) => localName === tag) as T | undefined;
      const property = around<{ alias?: string; label?: string; description?: string }>('umb-property');
      const dataTypeKey = around<{ property?: { dataType?: { unique: string } } }>(
        'umb-property-type-based-property',
      )?.property?.dataType?.unique;
      return {
        alias: property?.alias ?? this.manifest.alias,
        label: this.name ?? property?.label,
        description: property?.description,
        editor: this.manifest.alias,
        view: fileUrl({ folder }, path),
        value: thaw(this.#value) ?? '',
        config: thaw(
          Object.fromEntries(Array.from(this.#config ?? [], ({ alias, value }) => [alias, value])),
        ),
        validation: { mandatory: !!this.mandatory, mandatoryMessage: this.mandatoryMessage },
        readonly: this.#readonly,
        culture: requestContext(this, entityContext)?.value.value?.culture ?? null,
        segment: null,
        ...(dataTypeKey && { dataTypeKey }),
      };
    }
  };
}
