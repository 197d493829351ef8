import type { AngularParent } from '../../angular/angular-host.js';
import { App } from './app.js';
import { installGlobals } from './globals.js';
import { fileUrl, type LegacyPlugin } from './legacy-plugin.js';
import { loadAngular, runScripts } from './load.js';
import { createInjector, defineModules } from './modules.js';
import { inTurn } from './page.js';
import { followBackoffice } from './services/routing.js';
import { prepareView } from './views/prepare-view.js';

/** Runs a plugin's scripts and makes its injector. Each plugin has its own, so one cannot break another. */
export function startApp(plugin: LegacyPlugin, root: HTMLElement): Promise<App> {
  const app = new App(plugin, root);
  return inTurn(async () => {
    const [, ...libraries] = await Promise.all([loadAngular(), ...plugin.libraries.map((load) => load())]);
    for (const library of libraries) library.install();
    installGlobals(plugin);
    defineModules(app);
    await runScripts(
      app,
      plugin.scripts.map((path) => `${fileUrl(plugin, path)}?v=${plugin.version}`),
    );
    createInjector(app);
    app.$rootScope.$emit('app.authenticated', {});
    app.$rootScope.$emit('app.ready', {});
    return app;
  });
}

/** Readies a view's shadow root. Controllers read the route and the edited item at once, so both come first. */
export async function openView(app: App, root: HTMLElement, view: ShadowRoot): Promise<AngularParent> {
  await Promise.all([prepareView(app, root, view), app.edited.follow(root)]);
  followBackoffice(app);
  return { injector: app.injector, scope: app.$rootScope };
}
