import { EmbeddedView } from '../../../angular/embedded-view.js';
import type { SaveAction, SavedProperty, SaveListener } from '../../../services/editing/saving.js';
import type {
  EditorForm,
  EditorHost,
  PropertyModel,
} from '../../../compat/angular/directives/edited-value.js';

const TEMPLATE = `<ng-form name="contentForm" val-form-manager umb-edited-value>
  <umb-property property="model" hide-label="true" class="umb-property--hosted">
    <umb-property-editor model="model" ng-readonly="model.readonly"></umb-property-editor>
  </umb-property>
</ng-form>`;

/** The element that shows an editor. */
export interface EditorFrame {
  /** Tells Umbraco of a new value. */
  write(): void;
  /** Tells Umbraco that the value may have become valid or invalid. */
  validate(): void;
}

const parse = (json: string | undefined): unknown => json && JSON.parse(json);

/** All that a controller reads once, as it starts, and that may differ between two elements. */
const settingsOf = ({ view, config, readonly }: PropertyModel): string =>
  JSON.stringify([view, config, readonly]);

const waiting = new WeakMap<SavedProperty, RunningEditor>();

/**
 * One life of a property editor's view. Umbraco 8-13 only hide the editors of another tab, while 14+ remove their
 * elements. So an editor waits without one, takes part in saves, and goes on in the next element for its property.
 */
export class RunningEditor implements EditorHost, SaveListener {
  readonly model: PropertyModel;
  readonly view: EmbeddedView;
  form: EditorForm | undefined;
  readonly #property: SavedProperty | undefined;
  readonly #settings: string;
  #frame: EditorFrame | undefined;
  #stopListening: (() => void) | undefined;
  /** The value that Umbraco gave or was last given, as JSON. */
  #known: string | undefined;
  /** What Umbraco may hold while the editor waits. Anything else means that something has replaced the value. */
  #expected: (string | undefined)[] = [];
  #hasWritten = false;
  #isClosed = false;

  /** The editor that waits for this property if it still fits, or else a new one. */
  static for(model: PropertyModel, property: SavedProperty | undefined): RunningEditor {
    const editor = property && waiting.get(property);
    if (editor && editor.#settings === settingsOf(model) && !editor.#isOutdated) {
      editor.model['culture'] = model['culture'];
      return editor;
    }
    editor?.end();
    return new RunningEditor(model, property);
  }

  private constructor(model: PropertyModel, property: SavedProperty | undefined) {
    this.model = model;
    this.view = new EmbeddedView({ template: TEMPLATE, scope: { model, host: this } });
    this.#property = property;
    this.#settings = settingsOf(model);
    this.#known = JSON.stringify(model.value);
    // Where nothing tells of a save, the user at least has to leave the editor to press the button.
    if (!property)
      this.view.anchor.addEventListener('focusout', () => queueMicrotask(() => this.#submitEdit()));
  }

  /** The value that a save would store, if that is not the one that Umbraco gave. */
  get latest(): { value: unknown } | undefined {
    const json = this.#trustedForm ? this.#trustedForm.read() : this.#known;
    return this.#hasWritten || json !== this.#known ? { value: parse(json) } : undefined;
  }

  get problem(): string {
    return this.#trustedForm?.problem ?? '';
  }

  get #trustedForm(): EditorForm | undefined {
    return this.form?.isStopped || this.form?.isHeld || this.model['readonly'] ? undefined : this.form;
  }

  get #isOutdated(): boolean {
    return !this.#frame && !this.#expected.includes(this.#property?.read());
  }

  show(frame: EditorFrame, root: HTMLElement): void {
    this.#stopWaiting();
    this.#frame = frame;
    // It listens anew, so as to come after its root, which collects what is still being typed.
    this.#stopListening?.();
    this.#stopListening = this.#property?.listen(this);
    this.form?.moveTo(root);
  }

  /** Its element has gone, or now shows another property. */
  leave(): void {
    const property = this.#property;
    if (!property?.isReachable || !this.form || this.#isClosed) return this.end();
    waiting.get(property)?.end();
    waiting.set(property, this);
    this.#frame = undefined;
    this.#expected = [property.read()];
    this.#expectWritten();
    this.view.anchor.remove();
  }

  end(): void {
    this.#stopWaiting();
    this.#stopListening?.();
    this.#frame = this.form = undefined;
    this.view.end();
  }

  /** Takes a value from outside, and says whether the editor can show it without starting again. */
  replaceValue(value: unknown): boolean {
    const json = JSON.stringify(value);
    if (json === this.#known) return true;
    if (!this.form?.replaceValue(value)) return false;
    this.#known = json;
    this.#hasWritten = false;
    return true;
  }

  changed(): void {
    // A default is kept back until a save, as it would make a page dirty that was only opened.
    if (this.#frame && this.isDirty()) this.#write();
    this.#frame?.validate();
  }

  submitting(action: SaveAction): void {
    if (this.#isOutdated) return this.end();
    // A handler may read its fields through the document.
    if (!this.form?.isStopped) this.view.inDocument(() => this.form?.submit(action));
    this.#write();
    this.#frame?.validate();
    if (!this.#frame) this.#expectWritten();
  }

  unsaved(): { value: unknown } | undefined {
    const latest = this.form && !this.#frame ? this.latest : undefined;
    return latest && { value: this.#property!.toHeld(latest.value) };
  }

  submitted(isSaved: boolean): void {
    if (!this.form?.isStopped) this.form?.submitted(isSaved);
  }

  isDirty(): boolean {
    return !!this.#trustedForm?.isEdited && !this.#isOutdated;
  }

  closed(): void {
    this.#isClosed = true;
    if (!this.#frame) this.end();
  }

  #submitEdit(): void {
    if (this.isDirty()) this.submitting('save');
  }

  #write(): void {
    const form = this.#trustedForm;
    if (!form || form.read() === this.#known) return;
    this.#known = form.read();
    this.#hasWritten = true;
    this.#frame?.write();
  }

  /** Umbraco holds what was written in one form until a save, and may get the other back from its server. */
  #expectWritten(): void {
    if (this.#hasWritten)
      this.#expected.push(this.#known, JSON.stringify(this.#property!.toHeld(parse(this.#known))));
  }

  #stopWaiting(): void {
    if (this.#property && waiting.get(this.#property) === this) waiting.delete(this.#property);
  }
}
