import type { IAngularStatic, IScope } from 'angular';
import { createProblem, messageOf } from '../dom/problem.js';
import { markParent } from './angular-host.js';
import { findParent } from './find-parent.js';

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

/** One life of an AngularJS view, in a shadow root of its own that keeps its styles from the Lit element's. */
export class EmbeddedView {
  readonly node = document.createElement('div');
  readonly #root = this.node.attachShadow({ mode: 'open' });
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
      Object.assign(this.#scope, { [name]: options.scope?.[name] }).$evalAsync();
    }
    return true;
  }

  async start(): Promise<void> {
    if (this.#state !== 'new' || !this.node.isConnected) return;
    this.#state = 'started';
    try {
      await this.#compile();
    } catch (error) {
      console.error(error);
      const { url } = this.#options;
      this.#root.append(
        createProblem(`The AngularJS view${url ? ` ${url}` : ''} could not be shown: ${messageOf(error)}`),
      );
    }
  }

  end(): void {
    this.#state = 'ended';
    this.#scope?.$destroy();
  }

  async #compile(): Promise<void> {
    const { scope: parent, injector } = await findParent(this.#root);
    const { url, template } = this.#options;
    const markup = template ?? (await injector.get('$templateRequest')(url, true));
    if (this.#state === 'ended' || (parent as { $$destroyed?: boolean }).$$destroyed) return;

    const content = this.#root.appendChild(document.createElement('div'));
    // eslint-disable-next-line no-restricted-syntax -- the author's view
    content.innerHTML = markup;
    const scope = (this.#scope = Object.assign(parent.$new(), this.#options.scope));
    markParent(content, { scope, injector });
    // Whichever side ends the view, this runs once. AngularJS would not look for jqLite data in a shadow root.
    scope.$on('$destroy', () => {
      this.#scope = undefined;
      (globalThis as unknown as { angular: IAngularStatic }).angular.element(content).remove();
    });
    // eslint-disable-next-line no-restricted-syntax -- the author's view
    injector.get('$compile')(content)(scope);
    scope.$evalAsync();
  }
}
