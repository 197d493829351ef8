import type { auto, ICompileProvider, IModule } from 'angular';
import { messageOf } from '../../dom/problem.js';
import { hasModule } from '../../page/modern/libraries.js';
import { followActingView } from './acting-view.js';
import type { App } from './app.js';
import { UnsupportedError } from './unsupported-error.js';
import { registerDirectives } from './directives/index.js';
import { registerErrorHandling } from './error-handling.js';
import { registerFilters } from './filters.js';
import { oldWindow } from '../../page/modern/old-window.js';
import { registerHttp } from './services/http.js';
import { registerServices } from './services/index.js';
import { MODULES } from './supported.js';

const CORE = 'umbraco.compat';
const ANGULARS_OWN: readonly string[] = ['ng', 'ngMessages', 'ngSanitize'];

type Call = [provider: string, method: string, args: ArrayLike<unknown>];
type Block = Parameters<auto.IInjectorService['invoke']>[0];
/** AngularJS keeps a module's blocks in these private lists until an injector is made (loader.js). */
type QueuedModule = IModule & { _configBlocks: Call[]; _runBlocks: unknown[] };

/** Defines the modules afresh, so that they hold only what this plugin's scripts are about to register. It gives the runtime's own. */
export function defineModules(app: App): IModule {
  const { angular } = oldWindow;
  const core = angular.module(CORE, [...ANGULARS_OWN]);
  // It is not the document, where AngularJS would take over clicks on links.
  core.value('$rootElement', angular.element(document.createElement('div')));
  core.config([
    '$compileProvider',
    (compiler: ICompileProvider) => {
      compiler.commentDirectivesEnabled(false);
      compiler.cssClassDirectivesEnabled(false);
    },
  ]);
  // The plugin's own run blocks come later, and may use any service.
  core.run([
    '$injector',
    (injector: auto.IInjectorService): void => {
      app.injector = injector;
    },
  ]);
  for (const register of [
    followActingView,
    registerErrorHandling,
    registerHttp,
    registerServices,
    registerDirectives,
    registerFilters,
  ])
    register(core, app);

  const parts = MODULES.filter((name) => name !== 'umbraco' && !ANGULARS_OWN.includes(name));
  for (const name of parts) angular.module(name, []);
  app.module = angular.module('umbraco', [CORE, ...parts]);
  return core;
}

/** Starts the modules, once the plugin's scripts have registered on them. */
export function createInjector(app: App): void {
  containFaults(app, 'umbraco', new Set([CORE, ...ANGULARS_OWN]));
  oldWindow.angular.injector(['ng', 'umbraco']);
}

/** One missing module, or one block that throws, would otherwise stop the whole plugin. */
function containFaults(app: App, name: string, seen: Set<string>): void {
  if (seen.has(name)) return;
  seen.add(name);
  const module = oldWindow.angular.module(name) as QueuedModule;
  const guard = (kind: string, run: (injector: auto.IInjectorService) => unknown): unknown[] => [
    '$injector',
    (injector: auto.IInjectorService): void => {
      try {
        run(injector);
      } catch (cause) {
        app.report(
          new Error(`A ${kind} block of the module "${name}" failed: ${messageOf(cause)}`, { cause }),
        );
      }
    },
  ];
  module._configBlocks = module._configBlocks.map(([provider, method, args]) => [
    '$injector',
    'invoke',
    [
      guard('config', (injector) =>
        injector.get<Record<string, (...args: unknown[]) => unknown>>(provider)[method]!(...Array.from(args)),
      ),
    ],
  ]);
  module._runBlocks = module._runBlocks.map((block) =>
    guard('run', (injector) => injector.invoke(block as Block)),
  );

  for (const missing of module.requires.filter((required) => !hasModule(required))) {
    app.report(
      new UnsupportedError(
        `The module "${missing}"`,
        'Add its script to "angular.scripts" in umbraco-package.json.',
      ),
    );
  }
  module.requires = module.requires.filter(hasModule);
  for (const required of module.requires) containFaults(app, required, seen);
}
