import type { IModule, IPromise } from 'angular';
import { addMissing } from '../../../page/modern/old-window.js';
import type { App } from '../app.js';
import { SIGNALR_SCRIPT } from '../supported.js';

interface Assets {
  loadJs(path: string): IPromise<void>;
}

/** In the import map of Umbraco 16.5+. As a variable it is left to the browser, since earlier versions lack it. */
const UMBRACOS_CLIENT: string = '@umbraco-cms/backoffice/external/signalr';

/** Answers a request for the SignalR client of Umbraco 9-13 with the host's own, as the global `signalR`. */
export function install(module: IModule, app: App): void {
  module.decorator('assetsService', [
    '$delegate',
    (assets: Assets) => {
      const loadFile = assets.loadJs.bind(assets);
      // Without a client, asking for the file gives the usual advice to ship it with the plugin.
      assets.loadJs = (path) =>
        SIGNALR_SCRIPT.test(path)
          ? app
              .promise(() => import(/* @vite-ignore */ UMBRACOS_CLIENT) as Promise<unknown>)
              .then(
                (signalR) => addMissing(globalThis, { signalR }),
                () => loadFile(path),
              )
          : loadFile(path);
      return assets;
    },
  ]);
}
