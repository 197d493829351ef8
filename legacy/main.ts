// A stand-in for the client of Umbraco 8-13. It repeats their faults on purpose, so that plugins meet them here.
// The page has loaded jQuery, AngularJS and UUI. It loads the plugins next, and then starts AngularJS.
import type { ICompileProvider, ITemplateCacheService } from 'angular';
import { BLOCK_VIEWS, blockEditor } from './blocks/block-editor.js';
import { umbBlockGridBlock, umbBlockGridRenderAreaSlots, umbBlockListBlock } from './blocks/block-views.js';
import { contentEditor } from './content/content-editor.js';
import { PROPERTY_EDITOR_VIEWS, umbProperty, umbPropertyEditor } from './content/property.js';
import { umbButton, umbToggle } from './directives/buttons.js';
import { noDirtyCheck, preventDefault, preventEnterSubmit, umbFocusLock } from './directives/input.js';
import { LAYOUT_DIRECTIVES } from './directives/layout.js';
import { localize, umbIcon } from './directives/texts-and-icons.js';
import { showValidationOnSubmit, valFormManager, valPropertyValidator } from './directives/validation.js';
import { FILTERS } from './filters.js';
import { configureHttp } from './http.js';
import type { DirectiveFactory, Injector } from './injector.js';
import { angular } from './libraries.js';
import { linkPicker } from './pickers/link-picker.js';
import { mediaPicker } from './pickers/media-picker.js';
import { standInPickTree } from './pickers/pick-tree.js';
import { treePicker } from './pickers/tree-picker.js';
import { configureRoutes, followRoutes } from './routing.js';
import { serverVariables } from './server-variables.js';
import { RESOURCES, SERVICES } from './services/index.js';
import { dashboard } from './shell/dashboard.js';
import { umbEditors } from './shell/editors.js';
import { umbLogin } from './shell/login.js';
import { umbAppHeader, umbNavigation } from './shell/navigation.js';
import { umbNotifications } from './shell/notifications.js';
import { OVERLAY_VIEWS, umbOverlay } from './shell/overlay.js';
import { umbStandIn } from './shell/stand-in.js';
import { standInTree, TREE_VIEWS } from './shell/tree.js';
import './styles/base.css';
import './styles/controls.css';
import './styles/shell.css';
import './styles/editor.css';
import './styles/dialogs.css';
import './styles/blocks.css';

/** Those named `standIn…` have no counterpart that a plugin could use on Umbraco. */
const DIRECTIVES: Record<string, DirectiveFactory> = {
  ...LAYOUT_DIRECTIVES,
  localize,
  noDirtyCheck,
  preventDefault,
  preventEnterSubmit,
  showValidationOnSubmit,
  standInBlockEditor: blockEditor,
  standInContentEditor: contentEditor,
  standInDashboard: dashboard,
  standInLinkPicker: linkPicker,
  standInMediaPicker: mediaPicker,
  standInPickTree,
  standInTree,
  standInTreePicker: treePicker,
  umbAppHeader,
  umbBlockGridBlock,
  umbBlockGridRenderAreaSlots,
  umbBlockListBlock,
  umbButton,
  umbEditors,
  umbFocusLock,
  umbIcon,
  umbLogin,
  umbNavigation,
  umbNotifications,
  umbOverlay,
  umbProperty,
  umbPropertyEditor,
  umbStandIn,
  umbToggle,
  valFormManager,
  valPropertyValidator,
};

const VIEWS: Record<string, string> = {
  ...BLOCK_VIEWS,
  ...OVERLAY_VIEWS,
  ...PROPERTY_EDITOR_VIEWS,
  ...TREE_VIEWS,
  'views/common/dashboard.html': '<stand-in-dashboard></stand-in-dashboard>',
  'views/content/edit.html': '<stand-in-content-editor type="content"></stand-in-content-editor>',
  'views/media/edit.html': '<stand-in-content-editor type="media"></stand-in-content-editor>',
  'views/common/infiniteeditors/treepicker/treepicker.html': '<stand-in-tree-picker></stand-in-tree-picker>',
  'views/common/infiniteeditors/mediapicker/mediapicker.html':
    '<stand-in-media-picker></stand-in-media-picker>',
  'views/common/infiniteeditors/linkpicker/linkpicker.html': '<stand-in-link-picker></stand-in-link-picker>',
};

const PARTS = ['filters', 'directives', 'resources', 'services', 'interceptors', 'packages'].map(
  (part) => angular.module(`umbraco.${part}`, []).name,
);

/** Umbraco's services are plain objects, whose methods plugins pass around unbound. */
function bindMethods(service: object): object {
  const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(service)));
  const methods = members.filter(
    ([name, { value }]) => name !== 'constructor' && typeof value === 'function',
  );
  return Object.assign(service, ...methods.map(([name, { value }]) => ({ [name]: value.bind(service) })));
}

function registerServices(
  module: string,
  services: Record<string, new (injector: Injector) => object>,
): void {
  for (const [name, Service] of Object.entries(services)) {
    angular
      .module(module)
      .factory(name, ['$injector', (injector: Injector) => bindMethods(new Service(injector))]);
  }
}

function configureCompiler(compiler: ICompileProvider): void {
  compiler.debugInfoEnabled(serverVariables().isDebuggingEnabled);
  compiler.commentDirectivesEnabled(false);
  compiler.cssClassDirectivesEnabled(false);
}

function cacheViews(cache: ITemplateCacheService): void {
  for (const [path, view] of Object.entries(VIEWS)) cache.put(path, view);
}

registerServices('umbraco.services', SERVICES);
registerServices('umbraco.resources', RESOURCES);
for (const [name, factory] of Object.entries(DIRECTIVES)) {
  angular.module('umbraco.directives').directive(name, ['$injector', factory]);
}
for (const [name, factory] of Object.entries(FILTERS)) {
  angular.module('umbraco.filters').filter(name, ['$injector', factory]);
}

const app = angular
  .module('umbraco', [...PARTS, 'ngRoute', 'ngSanitize', 'ngMessages'])
  .config(['$compileProvider', configureCompiler])
  .config(['$httpProvider', configureHttp])
  .config(['$routeProvider', '$locationProvider', configureRoutes])
  .run(['$templateCache', cacheViews])
  .run(['$injector', followRoutes]);

Object.assign(window, { app });
