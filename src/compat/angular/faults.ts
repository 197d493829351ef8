import { createProblem, messageOf } from '../../dom/problem.js';
import { anchorOf } from '../../page/projection.js';
import type { OpenViews, View } from './views/open-views.js';

const STOPPED =
  'This editor has met a problem, so it is read-only and a save leaves its value as it is. Reload the page to try again.';

/** Whether a property editor has been stopped. */
export interface Guard {
  readonly isStopped: boolean;
  /** Whether it has looked for an item that is gone. */
  readonly isHeld: boolean;
  release(): void;
}

interface Editor {
  readonly guard: { isHeld: boolean };
  stop(cause?: string): void;
}

/**
 * Stops a property editor whose code has met an error or a refusal. Such an editor tends to go on with an empty
 * list, and would store that over the user's content.
 */
export class Faults {
  readonly #views: OpenViews;
  readonly #notify: (message: string) => void;
  readonly #editors = new Map<View, Editor>();
  /** Why each failed request failed. */
  readonly #failures = new WeakMap<object, string>();

  /** `notify` shows a message when the editor's own row is not on show. */
  constructor(views: OpenViews, notify: (message: string) => void) {
    this.#views = views;
    this.#notify = notify;
  }

  /** Starts to watch over a property editor. `form` is the element around its markup. */
  guard(form: Element, onStop: () => void): Guard {
    const view = this.#views.around(form)!;
    const release = (): void => {
      this.#editors.delete(view);
    };
    const guard = { isStopped: false, isHeld: false, release };
    const stop = (cause?: string): void => {
      guard.release();
      guard.isStopped = true;
      form.toggleAttribute('inert', true);
      const text = cause ? `${STOPPED} The cause: ${cause}` : STOPPED;
      view.prepend(createProblem(text));
      // An editor on another tab is put on <body> for the moment of a save.
      if (anchorOf(view)?.parentNode === document.body) this.#notify(text);
      onStop();
    };
    this.#editors.set(view, { guard, stop });
    return guard;
  }

  /** Stops the editor that `view` is, or that has opened it as a dialog. When nobody knows the view, it could be any. */
  stop(view: View | undefined, cause?: unknown): void {
    for (const { stop } of this.#editorsOf(view)) stop(cause ? messageOf(cause).split('\n')[0] : undefined);
  }

  /**
   * Keeps that editor from writing until the user works in it. It has an id that names no item, and may drop it. To
   * stop it would leave the user no way to pick another.
   */
  hold(view: View | undefined): void {
    for (const { guard } of this.#editorsOf(view)) guard.isHeld = true;
  }

  /** Marks what a failed request rejects with. Editors may share one promise, and each that waits for it has to stop. */
  mark(reason: object, cause: string): void {
    this.#failures.set(reason, cause);
  }

  /** Why a request failed, if `reason` is what one rejected with. */
  causeOf(reason: unknown): string | undefined {
    return this.#failures.get(reason as object);
  }

  #editorsOf(view: View | undefined): Editor[] {
    const views = this.#views;
    return [...this.#editors].flatMap(([own, editor]) =>
      !view || views.rootOf(own) === views.rootOf(view) ? editor : [],
    );
  }
}
