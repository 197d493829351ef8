import { EmbeddedView } from '../../../angular/embedded-view.js';
import type { SaveAction, SavedProperty, SaveListener } from '../../../services/editing/saving.js';
import type { Unsubscribe } from '../../../services/observed.js';
import type { FactoryApp } from '../../../services/requests/companion.js';
import type { ContentAppForm, ContentAppHost } from '../../../compat/angular/directives/edited-content.js';

const TEMPLATE = `<ng-form name="contentForm" val-form-manager umb-edited-content class="umb-dashboard__content form-horizontal">
  <div ng-include="model.view"></div>
</ng-form>`;

const waiting = new WeakMap<SavedProperty, RunningContentApp>();

/**
 * One life of a content app's view. Umbraco 8-13 only hide an app while another is on show (umb-editor-sub-view.html),
 * and 14+ remove its element. So the view waits without one until the user comes back or leaves the item.
 */
export class RunningContentApp implements ContentAppHost, SaveListener {
  readonly view: EmbeddedView;
  readonly hearsSaves: boolean;
  form: ContentAppForm | undefined;
  readonly #model: object;
  #described: FactoryApp | undefined;
  readonly #place: SavedProperty | undefined;
  readonly #stopListening: Unsubscribe | undefined;
  #isClosed = false;

  /** The app that waits in this place, or else a new one with `model` on its scope. */
  static for(model: object, place: SavedProperty | undefined, root: HTMLElement): RunningContentApp {
    const app = place && waiting.get(place);
    if (!app) return new RunningContentApp(model, place);
    waiting.delete(place);
    app.form?.moveTo(root);
    return app;
  }

  private constructor(model: object, place: SavedProperty | undefined) {
    this.view = new EmbeddedView({ template: TEMPLATE, scope: { model, host: this } });
    this.hearsSaves = !!place;
    this.#model = model;
    this.#place = place;
    this.#stopListening = place?.listen(this);
  }

  /** Puts what the app's factory has returned in its `model`. The view's own changes stay until there is a new answer. */
  describe(app: FactoryApp): void {
    if (app === this.#described) return;
    this.#described = app;
    const { alias, name, icon, weight, viewModel, badge } = structuredClone(app);
    Object.assign(this.#model, { alias, name, icon, weight, viewModel, badge });
    this.form?.refresh();
  }

  /** Its element has gone, or now shows another item or language. */
  leave(): void {
    if (!this.#place || !this.form || this.#isClosed) return this.end();
    waiting.get(this.#place)?.end();
    waiting.set(this.#place, this);
    this.view.anchor.remove();
  }

  /** Ends the view, with whatever the user has typed in it. */
  end(): void {
    if (this.#isWaiting) waiting.delete(this.#place!);
    this.#stopListening?.();
    this.view.end();
  }

  submitting(action: SaveAction): void {
    this.view.inDocument(() => this.form?.submit(action));
  }

  unsaved(): undefined {
    return undefined;
  }

  submitted(isSaved: boolean): void {
    this.form?.submitted(isSaved);
  }

  isDirty(): boolean {
    return !!this.form?.isEdited();
  }

  closed(): void {
    this.#isClosed = true;
    if (this.#isWaiting) this.end();
  }

  get #isWaiting(): boolean {
    return !!this.#place && waiting.get(this.#place) === this;
  }
}
