import { UmbFormControlMixin } from '@umbraco-cms/backoffice/validation';
import type { PropertyValues } from 'lit';
import { provide } from '../../../context/provide.js';
import { defineUnique } from '../../../dom/define-unique.js';
import { escapeHtml } from '../../../dom/escape-html.js';
import { entityContext } from '../../../services/entity.js';
import type { PropertyEditorConfig } from '../../../services/property-editor.js';
import type { Observed, Unsubscribe } from '../../../services/observed.js';
import { type SavedProperty, savedPropertyContext } from '../../../services/editing/saving.js';
import { extensionOf, type Plugin } from '../../../hosts/shared/plugin.js';
import { PropertyEditorLink } from '../../../hosts/shared/property-editor-link.js';
import { Root } from '../../../hosts/modern/root.js';
import { createSavedProperty } from '../../../hosts/modern/saving/saved-property.js';
import { createEntity } from '../../../hosts/modern/services/entity.js';
import { configFor, toHeldValue, valueFor } from '../../../hosts/modern/values/editor-shapes.js';

/** The root of a property editor, which is the form control that Umbraco gives the value and the settings. */
export function defineRoot(plugin: Plugin, alias: string): CustomElementConstructor {
  class ExtensionRoot extends Root {
    protected readonly plugin = plugin;
    protected readonly extension = extensionOf(plugin, alias);
  }

  class PropertyEditorRoot extends UmbFormControlMixin(ExtensionRoot) {
    // 14 and 15 give read-only only as an attribute (property.element.js).
    static properties = {
      alias: {},
      config: {},
      dataSourceAlias: {},
      mandatory: {},
      mandatoryMessage: {},
      name: {},
      readonly: { type: Boolean },
    };
    declare alias?: string;
    declare config?: PropertyEditorConfig;
    declare dataSourceAlias?: string;
    declare mandatory?: boolean;
    declare mandatoryMessage?: string;
    declare name?: string;
    declare readonly?: boolean;
    #element: HTMLElement | undefined;
    /** The value that the element has had or has given, as Umbraco holds it and as JSON. */
    #passed: string | undefined;
    #link: PropertyEditorLink | undefined;
    #property: Observed<SavedProperty | undefined> | undefined;
    #stopListening: Unsubscribe | undefined;
    #hasWritten = false;

    protected override prepare(element: HTMLElement): void {
      provide(this, entityContext, createEntity(this));
      const link = new PropertyEditorLink(element, {
        write: (value) => {
          this.value = toHeldValue(this.extension, element, value);
          this.#passed = JSON.stringify(this.value);
          this.#hasWritten = true;
          this.pristine = false;
          this.dispatchEvent(new Event('change', { bubbles: true }));
        },
        validate: () => this.requestUpdate(),
      });
      this.#element = element;
      this.#link = link;
      // Umbraco shows the message as HTML (form-validation-message.element.js).
      this.addValidator(
        'customError',
        () => escapeHtml(link.problem ?? ''),
        () => !!link.problem,
      );
      this.#passInputs();
      this.#passValue();

      this.#property = createSavedProperty(this, {
        schema: this.extension.manifest.meta?.['propertyEditorSchemaAlias'],
        toHeld: (value) => toHeldValue(this.extension, element, value),
      });
      this.#property.subscribe(() => this.#listenForSaves());
      this.#listenForSaves();
      provide(this, savedPropertyContext, this.#property);
    }

    override connectedCallback(): void {
      super.connectedCallback();
      this.#listenForSaves();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      this.#listenForSaves();
    }

    override checkValidity(): boolean {
      this.#link?.flush();
      return super.checkValidity();
    }

    override focus(): void {
      this.querySelector<HTMLElement>(':scope > :last-child')?.focus();
    }

    protected override willUpdate(changes: PropertyValues): void {
      super.willUpdate(changes);
      if (Object.keys(PropertyEditorRoot.properties).some((name) => changes.has(name))) this.#passInputs();
      this.#passValue();
    }

    #passValue(): void {
      const json = JSON.stringify(this.value);
      if (!this.#element || json === this.#passed) return;
      this.#passed = json;
      this.#link?.setValue(valueFor(this.extension, this.#element, this.value));
    }

    #listenForSaves(): void {
      this.#stopListening?.();
      if (!this.isConnected) return;
      this.#stopListening = this.#property?.value?.listen({
        submitting: () => this.#link?.flush(),
        unsaved: () => (this.#hasWritten ? { value: this.value } : undefined),
      });
    }

    #passInputs(): void {
      const { mandatory = false, mandatoryMessage, name, readonly = false } = this;
      const config = configFor(this.extension, this.config);
      const message = mandatoryMessage?.startsWith('#')
        ? this.localize.term(mandatoryMessage.slice(1))
        : mandatoryMessage;
      this.#link?.setInputs({ config, mandatory, mandatoryMessage: message, name, readonly });
      // A bundle's editor may count on all that Umbraco gives. Any other may use these two names for itself.
      for (const input of this.extension.isInBundle ? (['alias', 'dataSourceAlias'] as const) : []) {
        if (this.#element && this[input] !== undefined)
          Object.assign(this.#element, { [input]: this[input] });
      }
    }
  }
  defineUnique(`${alias}-root`, PropertyEditorRoot);
  return PropertyEditorRoot;
}
