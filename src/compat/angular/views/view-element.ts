import type { EmbeddedView } from '../../../angular/embedded-view.js';
import { RELOAD_EVENT } from './reload-event.js';

/** A view is left when its element no longer shows it, and ended when it has to start again. */
export type Closing = 'leave' | 'end';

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

  protected abstract openView(): EmbeddedView;

  /** Without it, a view ends either way. */
  protected closeView?(how: Closing): void;

  connectedCallback(): void {
    this.style.display = 'block';
    if (this.#view) return;
    this.#view = this.openView();
    this.replaceChildren(this.#view.anchor);
    void this.#view.start();
  }

  disconnectedCallback(): void {
    // Sorting moves an element without ending it.
    queueMicrotask(() => {
      if (!this.isConnected) this.#close('leave');
    });
  }

  protected restart(how: Closing = 'end'): void {
    if (!this.#view) return;
    this.#close(how);
    if (this.isConnected) this.connectedCallback();
  }

  #close(how: Closing): void {
    if (this.closeView) this.closeView(how);
    else this.#view?.end();
    this.#view = undefined;
  }
}
