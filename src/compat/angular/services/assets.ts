import type { IPromise } from 'angular';
import { runScripts, type ScriptOwner } from '../../../page/modern/scripts.js';
import type { App } from '../app.js';
import { toUrl } from './addresses.js';
import type { Service } from './service.js';

/** Loads scripts and style sheets on demand (assets.service.js). */
export function assetsService(app: App): Service<'assetsService'> {
  const scripts = new Map<string, Promise<boolean>>();

  function versioned(path: string): string {
    const url = toUrl(path);
    if (url.origin === location.origin) url.searchParams.set('umb__rnd', app.plugin.version);
    return url.href;
  }

  /** A script's problem is shown in the view that asked for it, wherever the user has gone since. */
  function ownerInUse(): ScriptOwner {
    const view = app.views.inUse;
    return { module: app.module, report: (problem) => app.report(problem, view) };
  }

  const loadCss = (path: string): IPromise<void> => app.promise(() => app.styles.load(versioned(path)));

  const loadJs = (path: string): IPromise<void> =>
    app.promise(async () => {
      const url = versioned(path);
      app.scripts.add(url);
      if (!scripts.has(url)) scripts.set(url, runScripts([url], ownerInUse()));
      if (!(await scripts.get(url))) throw new Error(`assetsService could not load ${path}.`);
    });

  const assets = {
    loadCss,
    loadJs,
    load: (paths: string[]): IPromise<unknown> =>
      app.$q.all(
        paths
          .filter(Boolean)
          .map((path) => (/\.css(\?|$)/i.test(path) ? loadCss(path) : assets.loadJs(path))),
      ),
  };
  return assets;
}
