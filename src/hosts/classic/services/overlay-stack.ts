import type { PendingDialog } from '../../../services/dialog-parts/pending-dialog.js';
import { type Injector, umbracoService } from '../umbraco.js';

interface Overlay {
  readonly model: object;
  readonly pending: PendingDialog<never> | PendingDialog<unknown>;
  /** Whether it is hidden and later shown again when another of our dialogs opens. If not, it is cancelled. */
  readonly resumable: boolean;
}

/**
 * Stacks our dialogs on Umbraco's one overlay. Opening an overlay closes the last (overlay.service.js), so this
 * shows only the top one, brings back the one below it, and notices when other code opens its own.
 */
export class OverlayStack {
  readonly #injector: Injector;
  /** Every dialog of ours that is open, oldest first. A sidebar has no `overlay`. */
  readonly #stack: { overlay: Overlay | undefined }[] = [];
  /** The one of ours that Umbraco shows, if any. */
  #shown: Overlay | undefined;
  /** The model of the overlay that Umbraco shows, whoever opened it. */
  #current: object | null = null;

  constructor(injector: Injector) {
    this.#injector = injector;
    umbracoService(injector, 'eventsService').on<object | null>('appState.overlay', (_, model) => {
      const shown = this.#shown;
      this.#current = model;
      if (!shown || model === shown.model) return;
      // Other code has closed or replaced ours. Umbraco then calls none of its callbacks (overlay.service.js).
      this.#shown = undefined;
      for (const { overlay } of [...this.#stack]) overlay?.pending.cancel();
    });
  }

  /**
   * Puts a dialog on top until it ends. Without `overlay` it is a sidebar, and this only gets ours out of its way.
   */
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
    // An overlay that opens in the digest that closes another reuses its directive, and with that the old view and
    // the old Escape handler (umboverlay.directive.js). So this waits for the next digest.
    void this.#injector.get('$timeout')(() => {
      if (this.#shown || top !== this.#stack.at(-1)?.overlay) return;
      umbracoService(this.#injector, 'overlayService').open(top.model);
      this.#shown = top;
    });
  }

  #closeCurrent(): void {
    const closing = this.#current;
    const close = (): void => {
      if (closing === this.#current) umbracoService(this.#injector, 'overlayService').close();
    };
    this.#shown = undefined;
    // An overlay registers itself in a $timeout after it appears (umboverlay.directive.js). If it is closed before
    // that, it is never unregistered, and its backdrop stays. So one that is on screen is closed in a later $timeout.
    if (document.querySelector('.umb-overlay')) void this.#injector.get('$timeout')(close);
    else if (closing) this.#injector.get('$rootScope').$evalAsync(close);
  }
}
