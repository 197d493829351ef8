import type { IScope } from 'angular';
import { markParent } from '../../angular/angular-host.js';
import { type Extension, extensionOf, type Plugin } from '../shared/plugin.js';
import { provideClassicServices } from './provide-services.js';
import type { Injector } from './umbraco.js';

/** Where an extension is to be shown. */
export interface MountPoint {
  readonly plugin: Plugin;
  readonly root: HTMLElement;
  readonly scope: IScope;
  readonly injector: Injector;
}

/** Shows one kind of extension. The build passes only the kinds that a plugin has. */
export type Mount = (extension: Extension, point: MountPoint) => Promise<void>;

/** Runs before each extension is shown, to set up the contexts that it may share with others. */
export type Prepare = (point: MountPoint, extension: Extension | undefined) => Promise<void>;

/** Gives a root the services, for as long as its scope lasts. */
export function provideServicesAt(point: MountPoint): void {
  const { plugin, root, scope, injector } = point;
  markParent(root, point);
  scope.$on('$destroy', provideClassicServices(root, injector, plugin));
  plugin.features?.forEach((provideFeature) => provideFeature(root));
}

/**
 * Starts a bundle. It leaves a `mount` function on its own script element, where the loader finds it, so that no
 * global is needed. `mounts` has the plugin's kinds of extension by their type.
 */
export function start(
  plugin: Plugin,
  mounts: Readonly<Record<string, Mount>>,
  preparations: readonly Prepare[] = [],
): void {
  async function mount(alias: string, root: HTMLElement, scope: IScope, injector: Injector): Promise<void> {
    // The loader names no extension when it only wants the global contexts started.
    const extension = alias ? extensionOf(plugin, alias) : undefined;
    const point = { plugin, root, scope, injector };
    provideServicesAt(point);
    for (const prepare of preparations) await prepare(point, extension);
    if (extension) await mounts[extension.manifest.type]!(extension, point);
  }
  Object.assign(document.currentScript!, { mount });
}
