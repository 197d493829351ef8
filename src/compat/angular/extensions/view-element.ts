import { type AngularViewOptions, EmbeddedView } from '../../../angular/embedded-view.js';

/** What `$route.reload()` dispatches in a view. */
export const RELOAD_EVENT = 'angular-view-reload';

/** An extension's element that shows an AngularJS view for as long as it is in the page. */
export abstract class ViewElement extends HTMLElement {
  #view: EmbeddedView | undefined;

  constructor() {
    super();
    this.addEventListener(RELOAD_EVENT, (event) => {
      event.preventDefault();
      // It is called from the scope that is about to end.
      queueMicrotask(() => this.restart());
    });
  }

  protected abstract describeView(): AngularViewOptions;

  connectedCallback(): void {
    this.style.display = 'block';
    if (this.#view) return;
    this.#view = new EmbeddedView(this.describeView());
    this.replaceChildren(this.#view.node);
    void this.#view.start();
  }

  disconnectedCallback(): void {
    // Sorting moves an element without ending it.
    queueMicrotask(() => this.isConnected || this.#end());
  }

  protected restart(): void {
    if (!this.#view) return;
    this.#end();
    if (this.isConnected) this.connectedCallback();
  }

  #end(): void {
    this.#view?.end();
    this.#view = undefined;
  }
}
