import type { auto, IModule, IPromise, IQService, IRootScopeService } from 'angular';
import { type BackofficeServices, requireServices } from '../../services/backoffice-services.js';
import type { AngularPlugin } from './angular-plugin.js';
import { Faults } from './faults.js';
import { createIds } from './ids/create-ids.js';
import type { ItemIds } from './ids/item-ids.js';
import { Problems } from './problems.js';
import { EditedEntity } from './services/edited-entity.js';
import type { Router } from './services/router.js';
import { UnsupportedError } from './unsupported-error.js';
import { OpenViews } from './views/open-views.js';
import { ViewIcons } from './views/view-icons.js';
import { ViewStyles } from './views/view-styles.js';

/**
 * One plugin's AngularJS application: what its services and directives work with. They are singletons, as they were,
 * while the host's services belong to an extension's root. So they act through the root of the view in use.
 */
export class App {
  readonly plugin: AngularPlugin;
  /** The addresses of the C# companions that serve the plugin. A site has one for each of its projects. */
  readonly companions: readonly string[];
  readonly ids: ItemIds;
  /** The addresses of the plugin's scripts that have been loaded. */
  readonly scripts: Set<string> = new Set();
  readonly views: OpenViews = new OpenViews();
  readonly problems: Problems;
  readonly faults: Faults;
  readonly edited: EditedEntity = new EditedEntity(this);
  readonly icons: ViewIcons;
  readonly styles: ViewStyles;
  /** The module `umbraco`, on which the plugin's scripts register. It is there once they start to load. */
  module!: IModule;
  /** It is there once the plugin's scripts have run. */
  injector!: auto.IInjectorService;
  /** It is there while one of the plugin's routed views is on show. */
  declare router?: Router;
  /** Gives the root that the plugin's menus act through, if it has any. It is there when no view is open. */
  declare findMenuRoot?: () => HTMLElement | undefined;
  #services: BackofficeServices;

  constructor(plugin: AngularPlugin, root: HTMLElement) {
    const notify = (message: string): void => {
      this.services.notifications.show({ level: 'error', message });
    };
    this.plugin = plugin;
    this.#services = requireServices(root);
    this.companions = plugin.findCompanions(plugin.folder);
    this.ids = createIds(this.companions, () => this.services);
    this.problems = new Problems(this.views, notify);
    this.faults = new Faults(this.views, notify);
    this.icons = new ViewIcons(this);
    this.styles = new ViewStyles(plugin, this.problems);
  }

  /** The extension root of the view in use. */
  get root(): HTMLElement | undefined {
    return this.views.rootOf(this.views.inUse) ?? this.findMenuRoot?.();
  }

  /** When the last view has gone, its services stay, so that late work can finish. */
  get services(): BackofficeServices {
    const { root } = this;
    if (root?.isConnected) this.#services = requireServices(root);
    return this.#services;
  }

  get $rootScope(): IRootScopeService {
    return this.injector.get('$rootScope');
  }

  get $q(): IQService {
    return this.injector.get('$q');
  }

  /** Runs asynchronous work, and gives its result as AngularJS's kind of promise, which digests. */
  promise<T>(work: () => T | Promise<T>): IPromise<T> {
    const result = new Promise<T>((resolve) => resolve(work()));
    return this.$q((resolve, reject) => void result.then(resolve, reject));
  }

  /** Says what went wrong in the console, and at the top of the view around `near` or else the one in use. */
  report(problem: unknown, near?: Node): void {
    this.problems.report(problem, near);
  }

  /** Reports something after which the view's code cannot do its work. A property editor then stops writing. */
  fail(problem: unknown, near: Node | undefined = this.views.acting): void {
    if (this.problems.has(problem)) return;
    this.report(problem, near);
    this.faults.stop(this.views.around(near));
  }

  /** Reports that something is unsupported, and stops the code that asked for it. */
  refuse(subject: string, advice?: string): never {
    const error = new UnsupportedError(subject, advice);
    this.fail(error);
    throw error;
  }
}
