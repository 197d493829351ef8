import { angularHostContext, type AngularHost } from '../../angular/angular-host.js';
import { provide } from '../../context/provide.js';
import type { App } from './app.js';
import type { LegacyPlugin } from './legacy-plugin.js';

/** Makes the feature that lets a plugin's roots show AngularJS views. Nothing more loads until one opens. */
export function provideAngular(plugin: LegacyPlugin): (root: HTMLElement) => void {
  let starting: Promise<App> | undefined;
  return (root) => {
    const host: AngularHost = async (view) => {
      const { startApp, openView } = await import('./runtime.js');
      starting ??= startApp(plugin, root).catch((error: unknown) => {
        starting = undefined;
        throw error;
      });
      return openView(await starting, root, view);
    };
    provide(root, angularHostContext, host);
  };
}
