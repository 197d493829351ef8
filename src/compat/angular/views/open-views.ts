import { selfAndAncestors } from '../../../dom/ancestors.js';
import { HOST_ATTRIBUTE } from '../../../page/modern/marks.js';
import { PRESENCE_EVENT } from '../../../page/projection.js';

/** The outermost element of an AngularJS view or dialog. It is connected while the view is on the page. */
export type View = HTMLElement;

/** Knows a plugin's views, and which of them the code that is running belongs to. */
export class OpenViews {
  /** Each view's extension root. */
  readonly #roots = new WeakMap<View, HTMLElement>();
  /** The views on the page. The one that was last opened or used comes last. */
  readonly #shown = new Set<View>();
  /** The view whose code threw each error. */
  readonly #throwers = new WeakMap<object, View>();
  #acting: View | undefined;
  #hasHadAny = false;

  /** The views on the page, ending with the one that was last opened or used. */
  get shown(): View[] {
    return [...this.#shown];
  }

  /** Whether a view has ever been opened. */
  get hasHadAny(): boolean {
    return this.#hasHadAny;
  }

  /** The view whose code is running, if that is known. */
  get acting(): View | undefined {
    const target = window.event?.composedPath()[0];
    return this.#acting ?? (target instanceof Node ? this.around(target) : undefined);
  }

  /** The view whose code is running, or else the one that was last opened or used. */
  get inUse(): View | undefined {
    return this.#acting?.isConnected ? this.#acting : this.shown.at(-1);
  }

  /** Takes a new view, or one that has moved to another extension root. */
  add(view: View, root: HTMLElement): void {
    const use = (): void => {
      this.#shown.delete(view);
      if (view.isConnected) this.#shown.add(view);
    };
    if (!this.#roots.has(view)) {
      for (const type of [PRESENCE_EVENT, 'pointerdown', 'click', 'focusin'])
        view.addEventListener(type, use, { capture: true });
    }
    this.#roots.set(view, root);
    this.#hasHadAny = true;
    use();
  }

  /** The extension root that shows a view, or from which a dialog was opened. */
  rootOf(view: View | undefined): HTMLElement | undefined {
    return view && this.#roots.get(view);
  }

  /** The view that a node is in. */
  around(node: Node | undefined): View | undefined {
    if (!node) return undefined;
    for (const element of selfAndAncestors(node)) {
      if (this.#roots.has(element as View)) return element as View;
      if (element.hasAttribute(HOST_ATTRIBUTE)) break;
    }
    return undefined;
  }

  /** Does some work for the view around `node`. */
  within<T>(node: Node | undefined, work: () => T): T {
    const before = this.#acting;
    const view = this.around(node) ?? before;
    this.#acting = view;
    try {
      return work();
    } catch (error) {
      // AngularJS reports it later, when the view is no longer known.
      if (view && error instanceof Object && !this.#throwers.has(error)) this.#throwers.set(error, view);
      throw error;
    } finally {
      this.#acting = before;
    }
  }

  /** The view whose code threw an error, if that is known. */
  throwerOf(error: unknown): View | undefined {
    return this.#throwers.get(error as object) ?? this.#acting;
  }
}
