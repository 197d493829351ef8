import type { EmbeddedView } from '../../../angular/embedded-view.js';
import { requestContext } from '../../../context/request-context.js';
import { selfAndAncestors } from '../../../dom/ancestors.js';
import { dataTypeKeyAround } from '../../../hosts/modern/data-type-key.js';
import { entityContext } from '../../../services/entity.js';
import type { PropertyEditorConfig, PropertyEditorElement } from '../../../services/property-editor.js';
import type { Unsubscribe } from '../../../services/observed.js';
import { savedPropertyContext } from '../../../services/editing/saving.js';
import { VALIDITY_EVENT } from '../../../services/editing/validity-event.js';
import type { PropertyModel } from '../../../compat/angular/directives/edited-value.js';
import { fileUrl } from '../../../compat/angular/angular-plugin.js';
import { RunningEditor } from './running-editor.js';
import { type Closing, ViewElement } from '../../../compat/angular/views/view-element.js';

/** Umbraco freezes what it hands out, and AngularJS writes to what it shows. */
const thaw = <T>(value: T): T => (value === undefined ? value : (JSON.parse(JSON.stringify(value)) as T));

/** The element for a property editor whose `element` is an `.html` file. */
export function defineElement(folder: string, path: string): CustomElementConstructor {
  return class extends ViewElement implements PropertyEditorElement {
    declare manifest: { alias: string };
    declare mandatory?: boolean;
    declare mandatoryMessage?: string;
    declare name?: string;
    #value: unknown;
    #config: PropertyEditorConfig | undefined;
    #readonly = false;
    #editor: RunningEditor | undefined;
    #stopFollowing: Unsubscribe | undefined;

    /** It includes a default that is not stored yet, so that a mandatory property with one is valid. */
    get value(): unknown {
      return (this.#editor?.latest ?? { value: this.#value }).value;
    }

    /** A controller that keeps its own copy would save it over the new value, so it starts again unless it listens. */
    set value(value: unknown) {
      this.#value = value;
      if (!this.#editor?.replaceValue(thaw(value) ?? '')) this.restart();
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

    get validationMessage(): string {
      return this.#editor?.problem ?? '';
    }

    checkValidity(): boolean {
      return !this.validationMessage;
    }

    protected openView(): EmbeddedView {
      const property = requestContext(this, savedPropertyContext)?.value;
      const editor = RunningEditor.for(this.#createModel(), property?.value);
      this.#editor = editor;
      const write = (): void => {
        this.#value = this.value;
        this.dispatchEvent(new Event('change'));
      };
      editor.show(
        { write, validate: () => this.dispatchEvent(new Event(VALIDITY_EVENT)) },
        this.parentElement!,
      );
      this.#stopFollowing = property?.subscribe(() => this.restart('leave'));
      return editor.view;
    }

    protected override closeView(how: Closing): void {
      this.#stopFollowing?.();
      this.#editor?.[how]();
      this.#editor = undefined;
    }

    #createModel(): PropertyModel {
      // Umbraco does not tell an editor these, or not in every version, but the element around it knows.
      const property = [...selfAndAncestors(this)].find(({ localName }) => localName === 'umb-property') as
        { alias?: string; label?: string; description?: string } | undefined;
      const dataTypeKey = dataTypeKeyAround(this);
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
