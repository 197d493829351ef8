import type { IScope } from 'angular';
import { markParent } from '../../angular/angular-host.js';
import { type Extension, extensionOf, type Plugin } from '../shared/plugin.js';
import { provideClassicServices } from './provide-services.js';
import type { Injector } from './umbraco.js';

/** Where an extension is to be shown. */
export interface Place {
  readonly plugin: Plugin;
  readonly root: HTMLElement;
  readonly scope: IScope;
  readonly injector: Injector;
}

/** Shows one kind of extension. The build passes only the kinds that a plugin has. */
export type Mount = (extension: Extension, place: Place) => Promise<void>;

/** Runs before each extension is shown, to set up the contexts that it may share with others. */
export type Prepare = (place: Place, extension: Extension | undefined) => Promise<void>;

/** Gives a root the services, for as long as its scope lasts. */
export function equipRoot(place: Place): void {
  const { plugin, root, scope, injector } = place;
  markParent(root, place);
  scope.$on('$destroy', provideClassicServices(root, injector, plugin));
  plugin.features?.forEach((provideFeature) => provideFeature(root));
}

/** Hands the plugin to the loader, through the bundle's own script element and without a global. */
export function start(
  plugin: Plugin,
  kinds: Readonly<Record<string, Mount>>,
  preparations: readonly Prepare[] = [],
): void {
  async function mount(alias: string, root: HTMLElement, scope: IScope, injector: Injector): Promise<void> {
    // The loader names no extension when it only wants the global contexts started.
    const extension = alias ? extensionOf(plugin, alias) : undefined;
    const place = { plugin, root, scope, injector };
    equipRoot(place);
    for (const prepare of preparations) await prepare(place, extension);
    if (extension) await kinds[extension.manifest.type]!(extension, place);
  }
  Object.assign(document.currentScript!, { mount });
}
