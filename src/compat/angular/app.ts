import type { auto, IPromise, IQService, IRootScopeService } from 'angular';
import { selfAndAncestors } from '../../dom/ancestors.js';
import { createProblem, messageOf } from '../../dom/problem.js';
import { type BackofficeServices, requireServices } from '../../services/shared/backoffice-services.js';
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
  readonly styles: ViewStyles;
  /** What went wrong before there was a view to say it in. */
  readonly startProblems: string[] = [];
  injector!: auto.IInjectorService;
  /** Each view's extension root. */
  readonly #roots = new WeakMap<ShadowRoot, HTMLElement>();
  readonly #reported = new WeakSet<object>();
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
    const view = this.#lastUsed?.deref();
    return view?.isConnected ? view : this.views.at(-1);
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
    this.#roots.set(view, root);
    use();
    for (const type of ['pointerdown', 'click', 'focusin'])
      view.addEventListener(type, use, { capture: true });
  }

  /** Does some work as though the view around `node` were the one in use. */
  within<T>(node: Node | undefined, work: () => T): T {
    const [before, view] = [this.#lastUsed, this.#viewAround(node)];
    this.#lastUsed = view ? new WeakRef(view) : before;
    try {
      return work();
    } finally {
      this.#lastUsed = before;
    }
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

  /** Reports that something is unsupported, and stops the code that asked for it. */
  refuse(subject: string, advice?: string): never {
    const error = new UnsupportedError(subject, advice);
    this.report(error);
    throw error;
  }

  #viewAround(node: Node | undefined): ShadowRoot | undefined {
    const roots = node ? [node, ...Array.from(selfAndAncestors(node), ({ shadowRoot }) => shadowRoot)] : [];
    return roots.find((root): root is ShadowRoot => this.#roots.has(root as ShadowRoot));
  }
}

export function showProblem(view: ShadowRoot, text: string): void {
  if ([...view.children].some((child) => child.role === 'alert' && child.textContent === text)) return;
  view.prepend(createProblem(text));
}
