import { callApi } from '../api.js';
import type { EntityBasic } from '../content/content.js';
import type { Directive, Injector } from '../injector.js';
import { linkTo } from '../routing.js';

/** An item as a tree's controller describes it. */
export interface TreeNode extends Omit<EntityBasic, 'id'> {
  /** Text here, and a number in an entity. */
  readonly id: string;
  readonly routePath: string;
  readonly children?: readonly TreeNode[];
}

interface Tree {
  readonly section: string;
  root: TreeNode | undefined;
  linkTo(node: TreeNode): string;
  isOpen(node: TreeNode): boolean;
}

/** A section's tree, which is one level deep. With `on-pick`, its nodes are picked and not opened. */
export const standInTree = (injector: Injector): Directive<Tree> => ({
  restrict: 'E',
  scope: { section: '@', onPick: '&?', isPicked: '&?', isDisabled: '&?' },
  template: `
    <div class="umb-tree" ng-if="root">
      <div class="umb-tree-root" data-element="tree-root" ng-if="!onPick">
        <a class="umb-tree-root-link" ng-href="{{linkTo(root)}}">{{root.name}}</a>
      </div>
      <ul>
        <li class="umb-tree-item" ng-repeat="node in root.children track by node.id" data-element="tree-item-{{node.name}}"
          ng-class="{current: !onPick && isOpen(node), 'umb-tree-node-checked': isPicked({node: node})}">
          <div class="umb-tree-item__inner">
            <umb-icon class="umb-tree-icon" icon="{{isPicked({node: node}) ? 'icon-check' : node.icon}}"></umb-icon>
            <a class="umb-tree-item__label" ng-if="!onPick" ng-href="{{linkTo(node)}}">{{node.name}}</a>
            <button type="button" class="umb-tree-item__label" ng-if="onPick" ng-click="onPick({node: node})"
              aria-pressed="{{!!isPicked({node: node})}}" ng-disabled="isDisabled({node: node})">{{node.name}}</button>
          </div>
        </li>
      </ul>
    </div>`,
  link(scope) {
    function load(): void {
      const application = scope.section;
      callApi<TreeNode>(injector, 'treeApplication/GetApplicationTrees', { application }).then((root) => {
        if (application === scope.section) scope.root = root;
      });
    }

    scope.linkTo = ({ routePath }) => linkTo(injector, routePath);
    scope.isOpen = ({ routePath }) => injector.get('$location').path() === `/${routePath}`;
    scope.$watch('section', load);
    for (const event of ['content.saved', 'media.saved']) {
      scope.$on('$destroy', injector.get('eventsService').on(event, load));
    }
  },
});
