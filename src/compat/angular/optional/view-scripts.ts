import type { IModule } from 'angular';
import { oldWindow } from '../../../page/modern/old-window.js';
import type { App } from '../app.js';

/**
 * Makes the `<script src>` of a view count as the plugin's script, so that its `$.ajax` calls get the token. jQuery
 * fetches such a script and runs its text, which would leave no address in a stack.
 */
export function install(_module: IModule, app: App): void {
  if (app.companions.length === 0) return;
  const isInView = (url: string): boolean =>
    [...document.scripts].some((script) => script.src === url && app.views.around(script));

  oldWindow.jQuery!.ajaxPrefilter('script', (options) => {
    const { url, crossDomain, dataFilter: run } = options;
    if (!url || !run || crossDomain || !isInView(url)) return;
    app.scripts.add(url);
    options.dataFilter = (text, type): unknown => run(`${text}\n//# sourceURL=${url}`, type);
  });
}
