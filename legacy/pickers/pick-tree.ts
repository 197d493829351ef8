import type { Directive, Injector } from '../injector.js';
import type { TreeNode } from '../services/trees.js';

interface PickTree {
  readonly section: string;
  nodes: readonly TreeNode[] | undefined;
}

/** The first level of a section's tree, whose nodes are picked and not opened. */
export const standInPickTree = (injector: Injector): Directive<PickTree> => ({
  restrict: 'E',
  scope: { section: '@', onPick: '&', isPicked: '&?', isDisabled: '&?' },
  template: `
    <div class="umb-tree">
      <ul>
        <li class="umb-tree-item" ng-repeat="node in nodes track by node.id" data-element="tree-item-{{node.name}}"
          ng-class="{'umb-tree-node-checked': isPicked({node: node})}">
          <div class="umb-tree-item__inner">
            <umb-icon class="umb-tree-icon" icon="{{isPicked({node: node}) ? 'icon-check' : node.icon}}"></umb-icon>
            <button type="button" class="umb-tree-item__label" ng-click="onPick({node: node})"
              aria-pressed="{{!!isPicked({node: node})}}" ng-disabled="isDisabled({node: node})">{{node.name}}</button>
          </div>
        </li>
      </ul>
    </div>`,
  link(scope) {
    injector
      .get('treeService')
      .getTree({ section: scope.section, isDialog: true })
      .then(({ root }) => {
        scope.nodes = root.children;
      });
  },
});
