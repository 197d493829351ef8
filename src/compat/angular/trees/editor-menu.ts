// The Actions button of an editor, which has the menu of the editor's node. Imitates Umbraco 13's `umb-editor-menu`.
import type { IPromise, IScope } from 'angular';
import type { App } from '../app.js';
import { type Directive, REPLACING } from '../directives/directive.js';
import { iconOfAction, nameOfAction } from './texts.js';
import type { Menu, MenuItem, TreeNode } from './tree-node.js';

interface MenuScope extends IScope {
  currentNode?: TreeNode;
  actions?: readonly MenuItem[] | undefined;
}

const TEMPLATE = `<div class="umb-editor-menu">
  <umb-button type="button" label-key="general_actions" show-caret="true" has-popup="true" is-expanded="!!actions"
      disabled="isDisabled || !currentNode || currentNode.menuUrl === null" action="actions ? close() : open()"></umb-button>
  <umb-dropdown ng-if="actions" on-close="close()">
    <umb-dropdown-item ng-repeat="action in actions" ng-class="{ sep: action.separator && !$first }">
      <button type="button" ng-click="run(action)">
        <umb-icon icon="{{iconOf(action)}}"></umb-icon> {{nameOf(action)}}{{action.opensDialog ? '…' : ''}}
      </button>
    </umb-dropdown-item>
    <umb-dropdown-item ng-if="!actions.length">
      <button type="button" disabled>{{'actions_noActions' | umbTerm: 'There are no actions here.'}}</button>
    </umb-dropdown-item>
  </umb-dropdown>
</div>`;

/** `umb-editor-menu`. It asks for the menu each time that it opens, as the sidebar does. */
export const editorMenu: Directive<'umb-editor-menu'> = (app: App) => ({
  ...REPLACING,
  scope: { currentNode: '<', currentSection: '@', isDisabled: '<?' },
  template: TEMPLATE,
  link(scope: MenuScope, element) {
    const trees = app.injector.get<{ getMenu(args: object): IPromise<Menu> }>('treeService');
    const navigation = app.injector.get<{ executeMenuAction(...args: unknown[]): void }>('navigationService');
    const close = (): void => (scope.actions = undefined);
    Object.assign(scope, {
      close,
      iconOf: iconOfAction,
      nameOf: (action: MenuItem) => nameOfAction(action, app.services.localization),
      open: () =>
        trees.getMenu({ treeNode: scope.currentNode }).then(
          ({ menuItems }) => (scope.actions = menuItems),
          (error: unknown) => app.report(error, element[0]),
        ),
      run(action: MenuItem) {
        // A dialog gives the focus back to where it was, and the item is about to go.
        element[0]!.querySelector('button')!.focus();
        close();
        navigation.executeMenuAction(action, scope.currentNode);
      },
    });
  },
});
