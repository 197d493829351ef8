import type { auto, IAngularStatic, IDirectiveLinkFn, IModule, IScope } from 'angular';
import type { OptionalPart, PluginFacts } from './plugin-facts.js';

declare const angular: IAngularStatic;
declare const Umbraco: { Sys: { ServerVariables: { umbracoSettings: { appPluginsPath?: string } } } };

/** The files that are loading or have loaded: UUI's two, and each plugin's bundle under its directive's name. */
type Loads = Record<string, Promise<HTMLElement> | undefined>;

/**
 * Loaders meet on Umbraco's AngularJS module, so that they need no global. Other plugins have the loaders of
 * other releases, so these names and the keys of `ulbLoads` cannot change.
 */
interface SharedModule extends IModule {
  ulbLoads?: Loads;
  /** Is true for each plugin whose loader has run. */
  [directive: string]: unknown;
}

/** A bundle that has run leaves `mount` on its own script element. See `hosts/classic/start.ts`. */
interface BundleScript extends HTMLElement {
  mount?(alias: string, root: HTMLElement, scope: IScope, injector: auto.IInjectorService): Promise<void>;
}

/**
 * Registers the directive that shows a plugin's extensions, which AngularJS allows only before it bootstraps.
 * The directive fetches the bundle when a view first opens, so no server minifies the bundle.
 */
export function registerPlugin(plugin: PluginFacts, optionalParts: readonly OptionalPart[]): void {
  const app = angular.module('umbraco') as SharedModule;
  // Umbraco reads every package.manifest in a plugin's folder, so a leftover copy runs a second loader.
  if (app[plugin.directive]) return;
  app[plugin.directive] = true;
  app.ulbLoads ??= {};
  const loads = app.ulbLoads;

  app.directive(plugin.directive, [
    '$injector',
    (injector: auto.IInjectorService) => linkRoots(plugin, loads, injector),
  ]);
  optionalParts.forEach((addPart) => addPart(app, plugin));
}

function linkRoots(plugin: PluginFacts, loads: Loads, injector: auto.IInjectorService): IDirectiveLinkFn {
  return (scope, element, attributes) => {
    const root = element[0]!;
    loadUui(plugin, loads)
      .then(() => loadOnce(loads, plugin.directive, 'script', urlOf(plugin, plugin.files.bundle)))
      .then((script: BundleScript) => {
        if (!script.mount) throw new Error('its script failed to start. See the console of the browser.');
        // The user may have left while the bundle was loading.
        if (!root.isConnected) return undefined;
        return script.mount(attributes[plugin.directive], root, scope, injector);
      })
      .catch((error: Error) => {
        console.error(error);
        root.setAttribute('role', 'alert');
        root.textContent = `${plugin.folder} could not be shown: ${error.message}`;
      });
  };
}

/** Umbraco has UUI from 10.3. Before that, the first plugin to open brings it for all. */
function loadUui(plugin: PluginFacts, loads: Loads): Promise<unknown> {
  const isFromUmbraco = !loads['uui'] && customElements.get('uui-button') !== undefined;
  if (isFromUmbraco) return Promise.resolve();
  return Promise.all([
    loadOnce(loads, 'uui', 'script', urlOf(plugin, plugin.files.uuiScript)),
    loadOnce(loads, 'uuiStyles', 'link', urlOf(plugin, plugin.files.uuiStyles)),
  ]);
}

/** Reads the settings each time, since Umbraco adds `appPluginsPath` only when the user has signed in. */
function urlOf(plugin: PluginFacts, file: string): string {
  const { appPluginsPath } = Umbraco.Sys.ServerVariables.umbracoSettings;
  return `${appPluginsPath || '../App_Plugins'}/${plugin.folder}/${file}`;
}

function loadOnce(loads: Loads, key: string, tag: 'script' | 'link', url: string): Promise<HTMLElement> {
  loads[key] ??= new Promise((resolve, reject) => {
    const element = document.createElement(tag);
    Object.assign(element, tag === 'link' ? { rel: 'stylesheet', href: url } : { src: url });
    element.onload = () => resolve(element);
    element.onerror = () => {
      // The next view to open tries again.
      loads[key] = undefined;
      reject(new Error(`${url} did not load. Reload the page, and check that the whole folder is deployed.`));
    };
    document.head.appendChild(element);
  });
  return loads[key];
}
