import type { AngularParent } from '../../angular/angular-host.js';
import { installGlobals } from '../../page/modern/globals.js';
import { loadLibraries } from '../../page/modern/libraries.js';
import { keepLinksFromRouter } from '../../page/modern/links.js';
import { ALL_ROOTS, POPUPS } from '../../page/modern/marks.js';
import { inTurn, oncePerPage } from '../../page/modern/old-window.js';
import { runScripts } from '../../page/modern/scripts.js';
import { keepUmbracoTextStylesOut } from '../../page/modern/style-sheets.js';
import { type AngularPlugin, fileUrl } from './angular-plugin.js';
import { App } from './app.js';
import { createInjector, defineModules } from './modules.js';
import { loadServerVariables } from './server-variables.js';
import { downloadLink } from './services/downloads.js';
import { routeAjax } from './services/jquery-ajax.js';
import { followBackoffice } from './services/location.js';
import { openRoute } from './services/open-route.js';
import { GLOBALS } from './supported.js';
import type { View } from './views/open-views.js';
import { prepareView } from './views/prepare-view.js';

/** Loads jQuery and AngularJS ahead of a plugin's first view. */
export const readyLibraries = (): Promise<void> => inTurn(loadLibraries);

/** Runs a plugin's scripts and makes its injector. Each plugin has its own, so one cannot break another. */
export async function startApp(plugin: AngularPlugin, root: HTMLElement): Promise<App> {
  const app = new App(plugin, root);
  // This is outside the plugin's turn, so that a slow handler holds up no other plugin.
  const [serverVariables, libraries] = await Promise.all([
    loadServerVariables(app),
    Promise.all(plugin.libraries.map((load) => load())),
    readyLibraries(),
  ]);
  return inTurn(async () => {
    installGlobals({ utilities: GLOBALS.Utilities, serverVariables });
    oncePerPage('text-styles', () => keepUmbracoTextStylesOut(ALL_ROOTS));
    const core = defineModules(app);
    for (const library of libraries) library.install(core, app);

    const scripts = plugin.scripts.map((path) => `${fileUrl(plugin, path)}?v=${plugin.version}`);
    for (const url of scripts) app.scripts.add(url);
    if (app.companions.length > 0) routeAjax(app);
    await Promise.all([app.styles.loadDeclared(), runScripts(scripts, app)]);
    createInjector(app);
    keepLinksFromRouter({
      owns: (link) => !!app.views.around(link) || (!!app.views.inUse && !!link.closest(POPUPS)),
      openRoute: (route) => openRoute(app, route),
      download: (link) => downloadLink(app, link),
    });
    app.$rootScope.$emit('app.authenticated', {});
    app.$rootScope.$emit('app.ready', {});
    return app;
  });
}

/** Readies a view for its markup. Controllers read the route and the edited item at once, so both come first. */
export async function openView(app: App, root: HTMLElement, view: View): Promise<AngularParent> {
  prepareView(app, root, view);
  // A menu's dialog leaves the item that is open behind it as it is.
  if (root !== app.findMenuRoot?.()) await app.edited.follow(root);
  followBackoffice(app);
  return { injector: app.injector, scope: app.$rootScope };
}
