import { AsyncDirective, directive, type DirectiveResult } from 'lit/async-directive.js';
import { type AngularViewOptions, EmbeddedView } from './embedded-view.js';

class AngularViewDirective extends AsyncDirective {
  #options!: AngularViewOptions;
  #view: EmbeddedView | undefined;

  render(options: AngularViewOptions): Node {
    if ([options?.url, options?.template].filter((source) => typeof source === 'string').length !== 1) {
      throw new TypeError('angularView needs either "url" or "template", as in angularView({ url }).');
    }
    this.#options = options;
    if (!this.#view?.update(options)) {
      this.#view?.end();
      this.#view = new EmbeddedView(options);
    }
    const view = this.#view;
    // By then Lit has put the node in place. A detached render compiles nothing.
    queueMicrotask(() => {
      if (this.isConnected) void view.start();
    });
    return view.anchor;
  }

  protected override disconnected(): void {
    // A reorder disconnects and connects again at once.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#view?.end();
      this.#view = undefined;
    });
  }

  protected override reconnected(): void {
    this.setValue(this.render(this.#options));
  }
}

/**
 * Shows an AngularJS view in a Lit template. It joins the app, the form and the contexts around it.
 * Its markup is in the document, where the page's styles and `$(selector)` reach it, and your element's do not.
 *
 * @param options - The view's `url` or `template`, and the values for its `scope`.
 * @throws A `TypeError` while rendering, unless exactly one of `url` and `template` is given.
 * @example
 * ```ts
 * html`${angularView({ url: '/App_Plugins/Shop/orders.html', scope: { orders, onPick: this.#pick } })}`
 * ```
 */
export const angularView: (options: AngularViewOptions) => DirectiveResult =
  /* @__PURE__ */ directive(AngularViewDirective);
