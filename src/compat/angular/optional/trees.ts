import type { IDirective, IModule, IScope } from 'angular';
import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import type { App } from '../app.js';
import { refuseMissingMembers } from '../services/service.js';
import { withTreeStates } from '../trees/app-state.js';
import { editorMenu } from '../trees/editor-menu.js';
import { navigationService } from '../trees/navigation-service.js';
import { pageTrees } from '../trees/page-trees.js';
import { searchBox, searchResults } from '../trees/search-directives.js';
import { announceSelections } from '../trees/selection-event.js';
import { TREE_STYLES } from '../trees/styles.js';
import { treeDirective } from '../trees/tree-directive.js';
import { treeResource } from '../trees/tree-resource.js';
import { treeService } from '../trees/tree-service.js';

/** Gives old scripts what works with trees and menus, in place of what stands for it in a plugin without any. */
export function install(module: IModule, app: App): void {
  const { folder } = app.plugin;
  app.findMenuRoot = () => pageTrees().owners.get(folder.toLowerCase())?.root;
  for (const [name, create] of Object.entries({ navigationService, treeResource, treeService }))
    module.factory(name, () => refuseMissingMembers(app, name, create(app)));
  module.decorator('appState', ['$delegate', withTreeStates]);
  const directives = {
    umbEditorMenu: editorMenu,
    umbTree: treeDirective,
    umbTreeSearchBox: searchBox,
    umbTreeSearchResults: searchResults,
  };
  for (const [name, define] of Object.entries(directives))
    module.directive(name, () => define(app) as IDirective);
  module.directive('umbMenuDialog', () => (scope: IScope) => {
    Object.assign(scope, { nav: app.injector.get('navigationService') });
  });
  module.run([
    () => {
      addConfinedRules(TREE_STYLES, rootsOf(folder));
      redrawAfterDigests(app);
      app.$rootScope.$on('$destroy', announceSelections(app.$rootScope));
    },
  ]);
}

/** Old code changes a node's fields, such as `loading` or `name`, and expects the sidebar to follow. */
function redrawAfterDigests({ $rootScope }: App): void {
  let frame: number | undefined;
  $rootScope.$watch(() => {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      pageTrees().changes.notify();
    });
  });
}
