import type { IPromise } from 'angular';
import { serverVariables } from '../server-variables.js';
import { Service } from './service.js';

/** Loads each file once, into the document. A file that fails to load counts as loaded. */
export class AssetsService extends Service {
  readonly #loads = new Map<string, IPromise<unknown>>();

  loadJs(path: string): IPromise<unknown> {
    return this.#load(path, (src) => Object.assign(document.createElement('script'), { src, async: false }));
  }

  loadCss(path: string): IPromise<unknown> {
    return this.#load(path, (href) =>
      Object.assign(document.createElement('link'), { href, rel: 'stylesheet' }),
    );
  }

  load(paths: readonly string[], _scope?: unknown, defaultType?: string): IPromise<unknown> {
    // Umbraco throws strings.
    if (!Array.isArray(paths)) throw 'assetsService.load needs an array of paths.';
    const loads = paths.filter(Boolean).map((path: string) => {
      const type = /\.(js|css)(\?|$)/.exec(path)?.[1] ?? defaultType;
      if (type !== 'js' && type !== 'css')
        throw `assetsService.load cannot tell whether ${path} is js or css.`;
      return type === 'js' ? this.loadJs(path) : this.loadCss(path);
    });
    return this.injector.get('$q').all(loads);
  }

  #load(path: string, create: (url: string) => HTMLElement): IPromise<unknown> {
    const file = this.injector.get('umbRequestHelper').convertVirtualToAbsolutePath(path);
    const url = `${file}${file.includes('?') ? '&' : '?'}umb__rnd=${serverVariables().application.cacheBuster}`;
    if (!this.#loads.has(url)) this.#loads.set(url, this.#append(create(url)));
    return this.#loads.get(url)!;
  }

  #append(element: HTMLElement): IPromise<unknown> {
    return this.injector.get('$q')((resolve) => {
      element.onload = () => resolve(true);
      element.onerror = () => resolve(true);
      document.head.append(element);
    });
  }
}
