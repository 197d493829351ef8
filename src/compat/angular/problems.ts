import { createProblem, messageOf } from '../../dom/problem.js';
import type { OpenViews, View } from './views/open-views.js';

/** Tells the user what has gone wrong in a plugin, as near to the cause as it can. */
export class Problems {
  readonly #views: OpenViews;
  readonly #notify: (message: string) => void;
  readonly #reported = new WeakSet<object>();
  /** What went wrong before there was a view to say it in. */
  readonly #fromStart: string[] = [];

  /** `notify` shows a message when no view is left to show it in. */
  constructor(views: OpenViews, notify: (message: string) => void) {
    this.#views = views;
    this.#notify = notify;
  }

  /** Whether this very error has been reported. One error may pass several handlers. */
  has(problem: unknown): boolean {
    return this.#reported.has(problem as object);
  }

  /** Says what went wrong in the console, and at the top of the view around `near` or else the one in use. */
  report(problem: unknown, near?: Node): void {
    if (this.has(problem)) return;
    if (problem instanceof Object) this.#reported.add(problem);
    console.error(problem);
    // AngularJS adds a line with the address of its manual.
    const text = messageOf(problem).split('\n')[0]!;
    const view = this.#views.around(near) ?? this.#views.inUse;
    if (view) showOnce(view, text);
    else if (this.#views.hasHadAny) this.#notify(text);
    else this.#fromStart.push(text);
  }

  /** Shows in a new view what went wrong while the plugin started. */
  showFromStart(view: View): void {
    for (const text of this.#fromStart) showOnce(view, text);
  }
}

function showOnce(view: View, text: string): void {
  if ([...view.children].some((child) => child.role === 'alert' && child.textContent === text)) return;
  view.prepend(createProblem(text));
}
