import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathUnder, serveFile } from '../static-files.js';
import type { Client } from './context.js';
import { STAND_IN_ICONS, STAND_IN_TEXTS } from './stand-in-assets.js';

const { resolve } = createRequire(import.meta.url);

/** The package's own small AngularJS backoffice, imitating one version of Umbraco. */
export function createStandInClient(major: number): Client {
  const folders = Object.entries({
    legacy: fileURLToPath(new URL('../../../legacy', import.meta.url)),
    'lib/jquery': dirname(resolve('jquery')),
    'lib/angular': dirname(resolve('angular')),
    'lib/angular-messages': dirname(resolve('angular-messages')),
    'lib/angular-route': dirname(resolve('angular-route')),
    'lib/angular-sanitize': dirname(resolve('angular-sanitize')),
    'lib/uui': dirname(resolve('@umbraco-ui/uui')),
    'lib/uui-css': dirname(resolve('@umbraco-ui/uui-css/package.json')),
  });
  const hasUui = major >= 10;

  return {
    major,
    scripts: [
      'lib/jquery/jquery.min.js',
      'lib/angular/angular.js',
      'lib/angular-messages/angular-messages.js',
      'lib/angular-route/angular-route.js',
      'lib/angular-sanitize/angular-sanitize.js',
      ...(hasUui ? ['lib/uui/uui.min.js'] : []),
      'legacy/backoffice.js',
    ],
    // Either of UUI's sheets brings Lato. Only the first has the --uui-* properties.
    styles: [`lib/uui-css/dist/${hasUui ? 'uui-css' : 'uui-font'}.css`, 'legacy/backoffice.css'],
    body: `<body><umb-stand-in></umb-stand-in>`,
    icons: async () => STAND_IN_ICONS,
    texts: async (cultures) => (cultures.includes('en') ? [STAND_IN_TEXTS] : []),
    async serve(path) {
      for (const [prefix, folder] of folders) {
        const file = pathUnder(prefix, path);
        if (file) return serveFile(folder, file);
      }
      return undefined;
    },
  };
}
