import type { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { type Injector, umbracoService } from '../umbraco.js';

interface Overlay {
  readonly model: object;
  readonly pending: PendingDialog<never> | PendingDialog<unknown>;
  /** Holds the user's work, so it steps aside for our other dialogs and then returns. */
  readonly resumable: boolean;
}

/** Shares Umbraco's single overlay slot, and notices when somebody else takes it. */
export class OverlayStack {
  readonly #injector: Injector;
  /** Every dialog of ours that is open, oldest first. `undefined` is one that is not an overlay. */
  readonly #stack: { overlay: Overlay | undefined }[] = [];
  #shown: Overlay | undefined;
  /** The model in the slot, whoever opened it. */
  #current: object | null = null;

  constructor(injector: Injector) {
    this.#injector = injector;
    umbracoService(injector, 'eventsService').on<object | null>('appState.overlay', (_, model) => {
      const shown = this.#shown;
      this.#current = model;
      if (!shown || model === shown.model) return;
      // Umbraco calls no callback of an overlay that it closes or replaces.
      this.#shown = undefined;
      for (const { overlay } of [...this.#stack]) overlay?.pending.cancel();
    });
  }

  /** Puts a dialog on top until it ends. Without an overlay, it only makes room for an editor. */
  push(pending: Overlay['pending'], overlay?: Omit<Overlay, 'pending'>): void {
    const previous = this.#stack.at(-1)?.overlay;
    if (previous && !previous.resumable) previous.pending.cancel();
    const entry = { overlay: overlay && { ...overlay, pending } };
    this.#stack.push(entry);
    pending.onEnd(() => {
      this.#stack.splice(this.#stack.indexOf(entry), 1);
      this.#showTop();
    });
    this.#showTop();
  }

  #showTop(): void {
    const top = this.#stack.at(-1)?.overlay;
    if (top === this.#shown) return;
    if (this.#shown || top) this.#closeCurrent();
    if (!top) return;
    // Opened in the digest that closes another, an overlay would inherit its view and its Escape handler.
    void this.#injector.get('$timeout')(() => {
      if (this.#shown || top !== this.#stack.at(-1)?.overlay) return;
      umbracoService(this.#injector, 'overlayService').open(top.model);
      this.#shown = top;
    });
  }

  #closeCurrent(): void {
    const closing = this.#current;
    const close = (): unknown =>
      closing === this.#current && umbracoService(this.#injector, 'overlayService').close();
    this.#shown = undefined;
    // An overlay counts itself in a timeout after it appears. Closed before that, it leaves a backdrop for good.
    if (document.querySelector('.umb-overlay')) void this.#injector.get('$timeout')(close);
    else if (closing) this.#injector.get('$rootScope').$evalAsync(close);
  }
}
