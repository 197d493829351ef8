import type { ICompileService, IModule, IRootScopeService } from 'angular';
import type { PluginFacts } from './plugin-facts.js';

/**
 * Starts a plugin's bundle as soon as the user has signed in, so that other plugins find its global contexts.
 * It adds a hidden root that names no extension.
 */
export function startWithBackoffice(app: IModule, { attribute }: PluginFacts): void {
  function addRootWhenReady($rootScope: IRootScopeService, $compile: ICompileService): void {
    const stopListening = $rootScope.$on('app.ready', () => {
      stopListening();
      const root = document.createElement('div');
      root.hidden = true;
      root.setAttribute(attribute, '');
      document.body.appendChild(root);
      // eslint-disable-next-line no-restricted-syntax -- The element has only the attribute that the build named.
      $compile(root)($rootScope.$new());
    });
  }
  app.run(['$rootScope', '$compile', addRootWhenReady]);
}
