import type { IAngularStatic, IScope } from 'angular';
import { createProblem, messageOf } from '../dom/problem.js';
import { Projection } from '../page/projection.js';
import { markParent } from './angular-host.js';
import { findParent } from './find-parent.js';

/** What `angularView` shows: a `url` or a `template`, and the values for its scope. */
export type AngularViewOptions = (
  | {
      /** The view's file, or its name in `$templateCache`. */
      readonly url: string;
      readonly template?: never;
    }
  | {
      /** The view's markup. AngularJS runs what is in it, so never build it from a user's or a server's text. */
      readonly template: string;
      readonly url?: never;
    }
) & {
  /** Values and callbacks for the view's scope, which also inherits from the nearest scope around it. */
  readonly scope?: Readonly<Record<string, unknown>>;
};

/** One life of an AngularJS view. Its markup is in the document, and is shown wherever `anchor` is put. */
export class EmbeddedView {
  readonly #projection = new Projection();
  readonly anchor: HTMLElement = this.#projection.anchor;
  #options: AngularViewOptions;
  #scope: IScope | undefined;
  #state: 'new' | 'started' | 'ended' = 'new';

  constructor(options: AngularViewOptions) {
    this.#options = options;
  }

  /** Takes new values, and says whether it could: another template needs another view. */
  update(options: AngularViewOptions): boolean {
    const { url, template, scope: before = {} } = this.#options;
    if (options.url !== url || options.template !== template) return false;
    this.#options = options;
    for (const name of Object.keys({ ...before, ...options.scope })) {
      if (!this.#scope || Object.is(before[name], options.scope?.[name])) continue;
      Object.assign(this.#scope, { [name]: options.scope?.[name] });
      this.#scope.$evalAsync();
    }
    return true;
  }

  /** Compiles the view once its anchor is on the page, or shows why it cannot. */
  async start(): Promise<void> {
    if (this.#state !== 'new' || !this.anchor.isConnected) return;
    this.#state = 'started';
    try {
      await this.#compile();
    } catch (error) {
      console.error(error);
      const { url } = this.#options;
      this.#container.append(
        createProblem(`The AngularJS view${url ? ` ${url}` : ''} could not be shown: ${messageOf(error)}`),
      );
    }
  }

  /** Does some work with the markup in the document, even if the view is not on show. A query then finds it first. */
  inDocument(work: () => void): void {
    if (this.anchor.isConnected) return work();
    document.body.prepend(this.anchor);
    try {
      work();
    } finally {
      this.anchor.remove();
    }
  }

  /** Destroys the view's scope, while its markup is still there for the handlers, and then removes the markup. */
  end(): void {
    this.#state = 'ended';
    this.#scope?.$destroy();
    this.#projection.end();
  }

  /** A host from an earlier release needs a shadow root. */
  get #container(): ParentNode {
    const { content } = this.#projection;
    return content.shadowRoot ?? content;
  }

  async #compile(): Promise<void> {
    const { scope: parent, injector } = await findParent(this.#projection.content);
    const { url, template } = this.#options;
    const markup = template ?? (await injector.get('$templateRequest')(url, true));
    if (this.#state === 'ended' || (parent as { $$destroyed?: boolean }).$$destroyed) return;

    const body = this.#container.appendChild(document.createElement('div'));
    // eslint-disable-next-line no-restricted-syntax -- the author's view
    body.innerHTML = markup;
    const scope = Object.assign(parent.$new(), this.#options.scope);
    this.#scope = scope;
    markParent(body, { scope, injector });
    // Whichever side ends the view, this runs once.
    scope.$on('$destroy', () => {
      this.#scope = undefined;
      (globalThis as unknown as { angular: IAngularStatic }).angular.element(body).remove();
    });
    // eslint-disable-next-line no-restricted-syntax -- the author's view
    injector.get('$compile')(body)(scope);
    scope.$evalAsync();
  }
}
