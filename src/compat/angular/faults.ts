import { createProblem, messageOf } from '../../dom/problem.js';
import type { App } from './app.js';

const STOPPED =
  'This editor has met a problem, so it is read-only and a save leaves its value as it is. Reload the page to try again.';

/** Whether a property editor has been stopped. */
export interface Guard {
  readonly isStopped: boolean;
  release(): void;
}

/**
 * Stops a property editor whose code has met an error or a refusal. Such an editor tends to go on with an empty
 * list, and would store that over the user's content.
 */
export class Faults {
  readonly #app: App;
  readonly #editors = new Map<ShadowRoot, (cause?: string) => void>();
  /** Why each failed request failed. */
  readonly #failures = new WeakMap<object, string>();

  constructor(app: App) {
    this.#app = app;
  }

  /** `form` is the element around the editor's markup. */
  guard(form: Element, onStop: () => void): Guard {
    const view = form.getRootNode() as ShadowRoot;
    const guard = { isStopped: false, release: (): void => void this.#editors.delete(view) };
    this.#editors.set(view, (cause) => {
      guard.release();
      guard.isStopped = true;
      form.toggleAttribute('inert', true);
      const text = cause ? `${STOPPED} The cause: ${cause}` : STOPPED;
      view.prepend(createProblem(text));
      // Its row is on another tab.
      if (view.host.parentNode === document.body)
        this.#app.services.notifications.show({ level: 'error', message: text });
      onStop();
    });
    return guard;
  }

  /** Stops the editor that `view` is, or that has opened it as a dialog. When nobody knows the view, it could be any. */
  stop(view: ShadowRoot | undefined, cause?: unknown): void {
    const app = this.#app;
    for (const [editor, stop] of this.#editors) {
      if (!view || app.rootOf(editor) === app.rootOf(view))
        stop(cause ? messageOf(cause).split('\n')[0] : undefined);
    }
  }

  /** Marks what a failed request rejects with. Editors may share one promise, and each that waits for it has to stop. */
  mark(reason: object, cause: string): void {
    this.#failures.set(reason, cause);
  }

  causeOf(reason: unknown): string | undefined {
    return this.#failures.get(reason as object);
  }
}
