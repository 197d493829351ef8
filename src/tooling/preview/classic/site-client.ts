import { realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { provideServerValues } from '../../../page/preview/classic.js';
import { findFiles } from '../../read/find-files.js';
import { InputError } from '../../read/input-error.js';
import { readText } from '../../read/text.js';
import type { BackofficeOptions } from '../backoffice.js';
import { browserCall } from '../browser-call.js';
import { locate, serveFile } from '../static-files.js';
import type { Client } from './context.js';
import { readEach } from './declarations.js';
import { STAND_IN_TEXTS } from './stand-in-assets.js';
import { readTextsIn } from './texts.js';

const ANGULAR_MODULES = ['route', 'cookies', 'aria', 'touch', 'sanitize', 'animate', 'messages'];
const UMBRACO_MODULES = ['resources', 'directives', 'filters', 'services', 'interceptors', 'controllers'];

/** Every core script of 8-13, in loading order. A release has most of them, minified or not. */
const SCRIPTS = [
  'lib/lazyload-js/lazyload',
  'lib/jquery/jquery',
  'lib/jquery-ui/jquery-ui',
  'lib/jquery-ui-touch-punch/jquery.ui.touch-punch',
  'lib/angular/angular',
  'lib/underscore/underscore-min',
  'lib/moment/moment',
  'lib/flatpickr/flatpickr',
  'lib/animejs/anime',
  ...ANGULAR_MODULES.map((name) => `lib/angular-${name}/angular-${name}`),
  'lib/angular-ui-sortable/sortable',
  'lib/angular-dynamic-locale/tmhDynamicLocale',
  'lib/ng-file-upload/ng-file-upload',
  'lib/angular-local-storage/angular-local-storage',
  'lib/chart.js/chart',
  'lib/angular-chart.js/angular-chart',
  'lib/wicg-inert/dist/inert',
  'lib/umbraco/Extensions',
  'lib/umbraco/NamespaceManager',
  'lib/umbraco/LegacySpeechBubble',
  'lib/umbraco-ui/uui/dist/uui',
  'login/login.iife',
  'js/utilities',
  'js/app',
  ...UMBRACO_MODULES.map((name) => `js/umbraco.${name}`),
  'js/routes',
  'js/init',
];

const STYLES = [
  'assets/css/umbraco',
  'lib/umbraco-ui/uui-css/dist/custom-properties',
  'lib/umbraco-ui/uui-css/dist/uui-text',
  'lib/bootstrap-social/bootstrap-social',
  'lib/font-awesome/css/font-awesome',
];

/** The elements that the client's main controller expects its server to have written. */
const BODY = `<body id="umbracoMainPageBody" ng-controller="Umbraco.MainController"
  ng-class="{emptySection: emptySection, 'umb-drawer-is-visible': drawer.show, 'tabbing-active': tabbingActive}">
<umb-backoffice-icon-registry>
  <div ng-show="authenticated" ng-cloak>
    <div id="mainwrapper" class="clearfix">
      <umb-app-header></umb-app-header>
      <div class="umb-app-content">
        <umb-navigation></umb-navigation>
        <section id="contentwrapper"><div id="contentcolumn"><div class="umb-editor" ng-view></div></div></section>
      </div>
    </div>
    <umb-drawer ng-if="drawer.show" model="drawer.model" view="drawer.view"></umb-drawer>
    <umb-search ng-if="search.show" on-close="closeSearch()"></umb-search>
  </div>
  <umb-notifications></umb-notifications>
  <umb-backdrop ng-if="backdrop.show || infiniteMode" backdrop-opacity="backdrop.opacity"
    highlight-element="backdrop.element" disable-events-on-click="backdrop.disableEventsOnClick"></umb-backdrop>
  <umb-overlay ng-if="overlay.show" model="overlay" name="overlay.name" view="overlay.view" size="overlay.size"
    position="{{overlay.position}}" parent-scope="overlay.parentScope"></umb-overlay>
  <umb-editors ng-show="infiniteMode"></umb-editors>
  <umb-login ng-if="login.show" is-timed-out="login.isTimedOut" on-login="hideLoginScreen()"></umb-login>
</umb-backoffice-icon-registry>
<script>${browserCall(provideServerValues)}</script>`;

/** Umbraco's real client, from the `umbraco` folder of a finished site. */
export async function openSiteClient(
  folder: string,
  major: number | undefined,
  log: BackofficeOptions['log'],
): Promise<Client> {
  const scripts = await findPresent(folder, SCRIPTS, '.js');
  if (!scripts.some((script) => script.startsWith('js/umbraco.services'))) {
    throw new InputError(
      `${folder} is not the client of Umbraco 8-13: it has no js/umbraco.services.js. ` +
        'Give the "umbraco" folder of a published site, which from Umbraco 9 on is in wwwroot.',
    );
  }

  // Umbraco 8 keeps its texts in this folder, 9 in its namesake outside wwwroot, and 10-13 in an assembly.
  const languageFiles = [
    ...(await filesIn(folder, 'config/lang', '.xml')),
    ...(await filesIn(join(await realpath(folder), '../..'), 'umbraco/config/lang', '.xml')),
  ];
  if (languageFiles.length === 0) {
    log(
      `${folder} has no config/lang/*.xml, so many of Umbraco's own labels will show as [keys]. ` +
        "To see them, copy en.xml there from src/Umbraco.Core/EmbeddedResources/Lang in Umbraco's source.",
    );
  }

  let icons: Promise<Record<string, string>> | undefined;
  return {
    major: major ?? guessMajor(scripts),
    scripts,
    styles: await findPresent(folder, STYLES, '.css'),
    body: BODY,
    icons: () => (icons ??= readIcons(folder, log)),
    texts: async (cultures) => [
      ...(await readTextsIn(cultures, languageFiles, log)),
      ...(languageFiles.length === 0 && cultures.includes('en') ? [STAND_IN_TEXTS] : []),
    ],
    serve: (path) => serveFile(folder, path),
  };
}

/** The files carry no version number. Releases that look alike need the same answers, so the newest stands for all. */
function guessMajor(scripts: readonly string[]): number {
  if (scripts.includes('login/login.iife.js')) return 13;
  if (scripts.some((script) => script.startsWith('lib/umbraco-ui/'))) return 12;
  return scripts.includes('js/app.min.js') ? 9 : 8;
}

async function findPresent(folder: string, names: readonly string[], extension: string): Promise<string[]> {
  const found = await Promise.all(
    names.map(async (name) => {
      for (const path of [`${name}.min${extension}`, name + extension]) {
        if (await locate(folder, path)) return [path];
      }
      return [];
    }),
  );
  return found.flat();
}

async function filesIn(root: string, path: string, extension: string): Promise<string[]> {
  const folder = await locate(root, path);
  return folder ? findFiles(folder, (file) => file.endsWith(extension)) : [];
}

async function readIcons(folder: string, log: BackofficeOptions['log']): Promise<Record<string, string>> {
  const files = await filesIn(folder, 'assets/icons', '.svg');
  const read = async (file: string): Promise<[string, string]> => [
    basename(file, '.svg'),
    await readText(file),
  ];
  return Object.fromEntries(await readEach(files, read, log));
}
