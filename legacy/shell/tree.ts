import type { Directive, Injector } from '../injector.js';
import { linkTo } from '../routing.js';
import type { SidebarState } from '../services/navigation.js';
import type { MenuItem, TreeNode } from '../services/trees.js';

interface Tree {
  readonly state: SidebarState;
  section(): string | undefined;
  groups(): TreeNode[];
  linkTo(node: TreeNode): string;
  isCurrent(node: TreeNode): boolean;
  toggle(node: TreeNode): void;
  openMenu(node: TreeNode, event: Event): void;
  choose(action: MenuItem): void;
  closeMenu(): void;
}

/** The list of a node's children, which includes itself. */
export const TREE_VIEWS = {
  'views/components/tree/umb-tree-item.html': `
    <li class="umb-tree-item" ng-repeat="node in node.children"
      data-element="tree-item-{{::node.metaData.treeAlias || node.name}}" ng-class="[node.cssClasses, {current: isCurrent(node)}]">
      <div class="umb-tree-item__inner" ng-style="::{'padding-left': node.level * 20 + 'px'}" ng-on-contextmenu="openMenu(node, $event)">
        <button type="button" class="umb-tree-item__arrow btn-reset" data-element="tree-item-expand" ng-if="node.hasChildren"
          aria-label="Expand child items for {{node.name}}" aria-expanded="{{!!node.expanded}}" ng-click="toggle(node)">
          <umb-icon icon="{{node.expanded ? 'icon-navigation-down' : 'icon-navigation-right'}}"></umb-icon>
        </button>
        <umb-icon class="umb-tree-icon" icon="{{node.icon}}"></umb-icon>
        <a class="umb-tree-item__label" ng-href="{{linkTo(node)}}">{{node.name}}</a>
        <button type="button" class="umb-options btn-reset" data-element="tree-item-options" ng-if="::node.menuUrl"
          aria-label="Open context menu for {{node.name}}" ng-click="openMenu(node, $event)">•••</button>
      </div>
      <ul ng-if="node.expanded" ng-include="'views/components/tree/umb-tree-item.html'"></ul>
    </li>`,
};

const TEMPLATE = `
  <div class="umb-tree" ng-repeat="node in groups()">
    <div class="umb-tree-root" data-element="tree-root" ng-on-contextmenu="openMenu(node, $event)">
      <a class="umb-tree-root-link" ng-href="{{linkTo(node)}}" ng-click="state.current = undefined">{{node.name}}</a>
    </div>
    <ul ng-include="'views/components/tree/umb-tree-item.html'"></ul>
  </div>
  <div class="umb-backdrop" ng-if="state.menu" ng-click="closeMenu()"></div>
  <div id="contextMenu" role="dialog" aria-labelledby="contextmenu-title" ng-if="state.menu"
    ng-keydown="$event.key === 'Escape' && closeMenu()">
    <h1 id="contextmenu-title">{{state.menu.node.name}}</h1>
    <ul class="umb-actions">
      <li class="umb-action" ng-repeat="action in state.menu.items" data-element="action-{{action.alias}}">
        <button type="button" class="umb-action-link btn-reset" ng-click="choose(action)">
          <umb-icon icon="{{action.useLegacyIcon ? 'icon-' : ''}}{{action.icon}}"></umb-icon>
          <span class="menu-label">{{action.name}}</span>
        </button>
      </li>
    </ul>
  </div>`;

/** The trees of the sidebar, and their context menu. */
export const standInTree = (injector: Injector): Directive<Tree> => ({
  restrict: 'E',
  scope: true,
  template: TEMPLATE,
  link(scope) {
    const navigation = injector.get('navigationService');
    const state = navigation.standInState;
    const path = (): string => injector.get('$location').path();

    scope.groups = () => (state.root?.containsGroups ? state.root.children! : state.root ? [state.root] : []);
    scope.linkTo = ({ routePath }) => linkTo(injector, routePath);
    // Umbraco's own editors mark their nodes, which the stand-in's leave to this.
    scope.isCurrent = (node) => (node.udi ? path() === `/${node.routePath}` : node === state.current);
    scope.toggle = (node) => {
      if (node.expanded || node.children?.length) node.expanded = !node.expanded;
      else navigation.reloadNode(node).catch(() => undefined);
    };
    scope.openMenu = (node, event) => {
      event.preventDefault();
      navigation.showMenu({ node }).catch(() => undefined);
    };
    scope.choose = (action) => navigation.executeMenuAction(action, state.menu!.node, scope.section()!);
    scope.closeMenu = navigation.hideNavigation;
  },
});
