import { deepActiveElement } from '../../dom/focus.js';
import type { PropertyEditorElement } from '../../services/property-editor.js';
import { VALIDITY_EVENT } from '../../services/editing/validity-event.js';

/** A host's side of a `PropertyEditorLink`. */
export interface PropertyHost {
  /** Takes a value that the user has changed. */
  write(value: unknown): void;
  /** Hears that `problem` may have changed. */
  validate(): void;
}

type EditorElement = PropertyEditorElement & { updateComplete?: Promise<unknown> };

const isEmpty = (value: unknown): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

/** The rules between a property editor's element and its value, which are the same on every host. */
export class PropertyEditorLink {
  readonly #element: EditorElement;
  readonly #host: PropertyHost;
  /** The value that the host has, as JSON. */
  #stored: string | undefined;
  /** Whether the user has typed since then. An element that merely tidies its value has not changed it. */
  #typed = false;
  #inputs: Partial<PropertyEditorElement> = {};

  constructor(element: EditorElement, host: PropertyHost) {
    this.#element = element;
    this.#host = host;
    for (const type of ['change', 'property-value-change']) {
      element.addEventListener(type, (event) => {
        event.stopPropagation();
        this.#commit();
      });
    }
    element.addEventListener(VALIDITY_EVENT, () => this.#validate());
    const onInput = (): void => {
      this.#typed = true;
    };
    element.addEventListener('input', onInput, { capture: true });
    element.addEventListener('focusout', () => {
      if (this.#typed) this.#commit();
    });
  }

  /** Why the value may not be published, if there is a reason. */
  get problem(): string | undefined {
    const element = this.#element;
    const { mandatory, mandatoryMessage } = this.#inputs;
    if (mandatory && isEmpty(element.value)) return mandatoryMessage || 'Value cannot be empty';
    const isValid = element.validity?.valid ?? element.checkValidity?.() ?? true;
    return isValid ? undefined : element.validationMessage || 'The value is not valid';
  }

  /** Gives the element everything but its value. */
  setInputs(inputs: Partial<PropertyEditorElement>): void {
    this.#inputs = inputs;
    Object.assign(this.#element, inputs);
    this.#element.toggleAttribute('readonly', !!inputs.readonly);
    this.#validate();
  }

  /** Takes the host's value. The echo of the element's own change is not handed back, as the user may have typed on. */
  setValue(value: unknown): void {
    const json = JSON.stringify(value);
    if (json === this.#stored) return;
    this.#stored = json;
    this.#typed = false;
    this.#element.value = value;
    this.#validate();
  }

  /** Collects what the user has typed and the element has not yet reported. */
  flush(): void {
    if (!this.#typed) return;
    if (this.#element.matches(':focus-within')) {
      // An input reports its change when it loses focus, which saving by keyboard does not cause.
      const focused = deepActiveElement();
      focused?.blur();
      focused?.focus();
    }
    this.#commit();
  }

  /** Hands the element's value to the host, if it has changed and may be. */
  #commit(): void {
    const json = JSON.stringify(this.#element.value);
    if (json !== this.#stored && !this.#inputs.readonly) {
      this.#stored = json;
      // A copy, as Umbraco 14+ freezes what it is given and 8-13 write to it.
      this.#host.write(json === undefined ? undefined : JSON.parse(json));
    }
    this.#validate();
  }

  #validate(): void {
    this.#host.validate();
    void this.#element.updateComplete?.then(() => this.#host.validate());
  }
}
