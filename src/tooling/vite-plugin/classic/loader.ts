import { hashOf } from '../output.js';
import { writeKeyKeeper } from './stored-keys.js';

export interface LoaderOptions {
  readonly folder: string;
  /** Starts the bundle with the backoffice, so that other plugins find its global contexts. */
  readonly isEager: boolean;
  /** The views of its property editors, by their paths in `App_Plugins`. */
  readonly editorViews: readonly string[];
  /** Paths in the plugin's folder. */
  readonly bundle: string;
  readonly uuiScript: string;
  readonly uuiStyles: string;
}

/** The attribute that marks a plugin's roots. The hash keeps `A.B` and `AB` apart. */
export const rootAttribute = (folder: string): string =>
  `ulb-${folder.toLowerCase().replace(/[^a-z\d]/g, '')}${hashOf(folder).slice(0, 6)}`;

const writeEagerStart = (folder: string): string => `
  app.run(['$rootScope', '$compile', function ($rootScope, $compile) {
    var stop = $rootScope.$on('app.ready', function () {
      stop();
      $compile(angular.element('<div hidden ${rootAttribute(folder)}></div>').appendTo(document.body))($rootScope.$new());
    });
  }]);
`;

/**
 * The one script that Umbraco 8-13 load at start-up. It registers the plugin's directive before AngularJS
 * bootstraps, and fetches the bundle when a view first opens, so no server minifies that. Umbraco 8 does
 * minify the loader, which is why it is ES5.
 */
export function writeLoader({ folder, isEager, editorViews, ...files }: LoaderOptions): string {
  const directive = rootAttribute(folder).replace(/-(.)/, (_, first: string) => first.toUpperCase());
  return `(function (name, folder, files) {
  var app = angular.module('umbraco');
  if (app[name]) return;
  var loads = (app.ulbLoads = app.ulbLoads || {});
  app[name] = true;

  function load(key, tag, file) {
    return (loads[key] = loads[key] || new Promise(function (resolve, reject) {
      var settings = Umbraco.Sys.ServerVariables.umbracoSettings;
      var url = (settings.appPluginsPath || '../App_Plugins') + '/' + folder + '/' + file;
      var element = document.createElement(tag);
      if (tag === 'link') element.rel = 'stylesheet';
      element[tag === 'link' ? 'href' : 'src'] = url;
      element.onload = function () { resolve(element); };
      element.onerror = function () {
        delete loads[key];
        reject(new Error(url + ' did not load. Reload the page, and check that the whole folder is deployed.'));
      };
      document.head.appendChild(element);
    }));
  }

  function loadUui() {
    if (!loads.uui && customElements.get('uui-button')) return Promise.resolve();
    return Promise.all([load('uui', 'script', files.uuiScript), load('uuiStyles', 'link', files.uuiStyles)]);
  }

  app.directive(name, ['$injector', function ($injector) {
    return function (scope, element, attributes) {
      var root = element[0];
      loadUui()
        .then(function () { return load(name, 'script', files.bundle); })
        .then(function (script) {
          if (!script.mount) throw new Error('its script failed to start. See the console of the browser.');
          if (root.isConnected) return script.mount(attributes[name], root, scope, $injector);
        })
        .catch(function (error) {
          console.error(error);
          root.setAttribute('role', 'alert');
          root.textContent = folder + ' could not be shown: ' + error.message;
        });
    };
  }]);
${editorViews.length > 0 ? writeKeyKeeper(editorViews) : ''}${isEager ? writeEagerStart(folder) : ''}})(${[directive, folder, files].map((value) => JSON.stringify(value)).join(', ')});
`;
}
