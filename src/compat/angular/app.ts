import type { auto, IPromise, IQService, IRootScopeService } from 'angular';
import { selfAndAncestors } from '../../dom/ancestors.js';
import { createProblem, messageOf } from '../../dom/problem.js';
import { type BackofficeServices, requireServices } from '../../services/backoffice-services.js';
import { Faults } from './faults.js';
import type { LegacyPlugin } from './legacy-plugin.js';
import { viewsOnPage } from './page.js';
import { DialogStack } from './services/dialog-stack.js';
import { EditedEntity } from './services/edited-entity.js';
import { ViewStyles } from './views/view-styles.js';

/** Something of the old backoffice that a plugin asked for and this runtime does not have. */
export class UnsupportedError extends Error {
  override readonly name = 'UnsupportedError';

  constructor(subject: string, advice = 'Move this part to Lit.') {
    super(`${subject} is not available to AngularJS views on Umbraco 14+. ${advice}`);
  }
}

/**
 * One plugin's AngularJS application. Its services are singletons, as they were, while the host's belong to an
 * extension's root. So they act through the root that was last opened or used.
 */
export class App {
  readonly plugin: LegacyPlugin;
  readonly dialogs: DialogStack = new DialogStack(this);
  readonly edited: EditedEntity = new EditedEntity(this);
  readonly faults: Faults = new Faults(this);
  readonly styles: ViewStyles;
  /** What went wrong before there was a view to say it in. */
  readonly startProblems: string[] = [];
  injector!: auto.IInjectorService;
  /** Each view's extension root. */
  readonly #roots = new WeakMap<ShadowRoot, HTMLElement>();
  readonly #reported = new WeakSet<object>();
  /** The view whose code threw each error. */
  readonly #throwers = new WeakMap<object, ShadowRoot>();
  #acting: ShadowRoot | undefined;
  #lastUsed: WeakRef<ShadowRoot> | undefined;
  #services: BackofficeServices;

  constructor(plugin: LegacyPlugin, root: HTMLElement) {
    this.plugin = plugin;
    this.styles = new ViewStyles(this);
    this.#services = requireServices(root);
  }

  get views(): ShadowRoot[] {
    return viewsOnPage().filter((view) => this.#roots.has(view));
  }

  get view(): ShadowRoot | undefined {
    return [this.#acting, this.#lastUsed?.deref()].find((view) => view?.isConnected) ?? this.views.at(-1);
  }

  /** The view whose code is running, if that is known. */
  get acting(): ShadowRoot | undefined {
    const target = window.event?.composedPath()[0];
    return this.#acting ?? (target instanceof Node ? this.#viewAround(target) : undefined);
  }

  get root(): HTMLElement | undefined {
    const { view } = this;
    return view && this.#roots.get(view);
  }

  /** When the last view has gone, its services stay, so that late work can finish. */
  get services(): BackofficeServices {
    const { root } = this;
    return root?.isConnected ? (this.#services = requireServices(root)) : this.#services;
  }

  get $rootScope(): IRootScopeService {
    return this.injector.get('$rootScope');
  }

  get $q(): IQService {
    return this.injector.get('$q');
  }

  add(view: ShadowRoot, root: HTMLElement): void {
    const use = (): void => void (this.#lastUsed = new WeakRef(view));
    const isKnown = this.#roots.has(view);
    this.#roots.set(view, root);
    use();
    if (isKnown) return;
    for (const type of ['pointerdown', 'click', 'focusin'])
      view.addEventListener(type, use, { capture: true });
  }

  rootOf(view: ShadowRoot): HTMLElement | undefined {
    return this.#roots.get(view);
  }

  /** Does some work for the view around `node`. */
  within<T>(node: Node | undefined, work: () => T): T {
    const before = this.#acting;
    const view = (this.#acting = this.#viewAround(node) ?? before);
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
  throwerOf(error: unknown): ShadowRoot | undefined {
    return this.#throwers.get(error as object) ?? this.#acting;
  }

  /** Runs asynchronous work, and gives its result as AngularJS's kind of promise, which digests. */
  promise<T>(work: () => T | Promise<T>): IPromise<T> {
    return this.$q((resolve, reject) => void (async () => work())().then(resolve, reject));
  }

  /** Says what went wrong in the console, and at the top of the view around `near` or else the one in use. */
  report(problem: unknown, near?: Node): void {
    if (problem instanceof Object) {
      if (this.#reported.has(problem)) return;
      this.#reported.add(problem);
    }
    console.error(problem);
    // AngularJS adds a line with the address of its manual.
    const text = messageOf(problem).split('\n')[0]!;
    const view = this.#viewAround(near) ?? this.view;
    if (view) showProblem(view, text);
    else if (!this.#lastUsed) this.startProblems.push(text);
    else this.#services.notifications.show({ level: 'error', message: text });
  }

  /** Reports something after which the view's code cannot do its work. A property editor then stops writing. */
  fail(problem: unknown, near: Node | undefined = this.acting): void {
    if (this.#reported.has(problem as object)) return;
    this.report(problem, near);
    this.faults.stop(this.#viewAround(near));
  }

  /** Reports that something is unsupported, and stops the code that asked for it. */
  refuse(subject: string, advice?: string): never {
    const error = new UnsupportedError(subject, advice);
    this.fail(error);
    throw error;
  }

  #viewAround(node: Node | undefined): ShadowRoot | undefined {
    if (this.#roots.has(node as ShadowRoot)) return node as ShadowRoot;
    const roots = node ? Array.from(selfAndAncestors(node), ({ shadowRoot }) => shadowRoot) : [];
    return roots.find((root): root is ShadowRoot => this.#roots.has(root as ShadowRoot));
  }
}

export function showProblem(view: ShadowRoot, text: string): void {
  if ([...view.children].some((child) => child.role === 'alert' && child.textContent === text)) return;
  view.prepend(createProblem(text));
}
