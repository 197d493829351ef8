import type { IPromise, IScope } from 'angular';
import type { App } from '../app.js';
import { type Directive, REPLACING } from '../directives/directive.js';
import { ChildPages } from './child-pages.js';
import { treeOf } from './tree.js';
import { type LoadOptions, TreeApi, type TreeEvent } from './tree-api.js';
import { iconOf, trailOf, type TreeNode } from './tree-node.js';
import type { TreeChoice } from './view-trees.js';

/** The name under which the template of a node's children includes itself. */
const CHILDREN_URL = 'umb-tree-children.html';

const options = (node: string): string => `<button type="button" class="umb-options btn-reset"
  ng-if="hideoptions !== 'true' && ${node}.menuUrl" aria-label="{{'general_actions' | umbTerm}}: {{${node}.name}}"
  ng-click="tell('treeOptionsClick', ${node}, $event)">…</button>`;

const more = (condition: string, action: string): string => `<li ng-if="${condition}">
  <button type="button" class="btn-link" ng-click="${action}">{{'actions_showMore' | umbTerm: 'Show more'}}</button>
</li>`;

const CHILDREN = `<p role="alert" ng-if="problemOf(node)">{{problemOf(node)}}</p>
<ul ng-if="node.expanded" ng-init="above = node; pages = createPages()">
  ${more('pages.hasEarlier', 'pages.showEarlier()')}
  <li class="umb-tree-item" ng-repeat="node in pages.of(above.children || [], towardsCurrent(above))"
      ng-class="[node.cssClasses, { current: node === state.currentNode, 'umb-tree-node-checked': node.selected, 'no-access': node.metaData.noAccess }]">
    <div class="umb-tree-item__inner">
      <button type="button" class="umb-tree-item__arrow btn-reset" ng-disabled="!node.hasChildren" ng-click="toggle(node)"
          aria-expanded="{{!!node.expanded}}" aria-label="{{'visuallyHiddenTexts_expandChildItems' | umbTerm}} {{node.name}}">
        <uui-symbol-expand ng-prop-open="!!node.expanded"></uui-symbol-expand>
      </button>
      <umb-icon class="umb-tree-icon" icon="{{node.selected ? 'icon-check' : iconOf(node)}}" ng-click="select(node, $event)"></umb-icon>
      <button type="button" class="umb-tree-item__label btn-reset" aria-pressed="{{!!node.selected}}"
          ng-click="select(node, $event)" ng-on-contextmenu="tell('treeNodeAltSelect', node, $event)">{{node.name}}</button>
      <uui-loader-circle ng-if="node.loading"></uui-loader-circle>
      ${options('node')}
    </div>
    <div ng-if="node.expanded || problemOf(node)" ng-include="'${CHILDREN_URL}'"></div>
  </li>
  ${more('pages.hasLater(above.children || [])', 'pages.showLater()')}
</ul>`;

const TEMPLATE = `<div class="umb-tree">
  <div ng-repeat="node in state.tree ? [state.tree.root] : []">
    <div class="umb-tree-root" ng-if="hideheader !== 'true'" ng-class="node.cssClasses">
      <button type="button" class="umb-tree-root-link btn-reset" ng-click="select(node, $event)">
        <umb-icon icon="icon-check" ng-if="enablecheckboxes === 'true' && node.selected"></umb-icon> {{node.name}}
      </button>
      ${options('node')}
    </div>
    <div ng-include="'${CHILDREN_URL}'"></div>
  </div>
</div>`;

interface TreeScope extends IScope, TreeChoice {
  api?: object;
  onInit?(): unknown;
}

/** `umb-tree`, with the class names of Umbraco 13's `umb-tree.html`, which views style and set on nodes. */
export const treeDirective: Directive<'umb-tree'> = (app: App) => ({
  ...REPLACING,
  scope: {
    api: '=?',
    cachekey: '@',
    customtreeparams: '@',
    enablecheckboxes: '@',
    enablelistviewexpand: '@',
    enablelistviewsearch: '@',
    hideheader: '@',
    hideoptions: '@',
    isdialog: '@',
    onInit: '&?',
    onlyInitialized: '@',
    section: '@',
    treealias: '@',
  },
  template: TEMPLATE,
  link(scope: TreeScope, element) {
    const state = new TreeApi(app, scope);
    const tell = (name: TreeEvent, node: TreeNode, event: Event): void =>
      state.emit(name, { element, node, event });
    app.injector.get('$templateCache').put(CHILDREN_URL, CHILDREN);
    Object.assign(scope, {
      state,
      tell,
      iconOf,
      createPages: () => new ChildPages(),
      problemOf: (node: TreeNode) => treeOf(node)?.problems.get(node),
      towardsCurrent: ({ level }: TreeNode) => state.currentNode && trailOf(state.currentNode)[level + 1],
      select(node: TreeNode, event: Event) {
        if (node.metaData['noAccess'] !== true) tell('treeNodeSelect', node, event);
      },
      toggle(node: TreeNode) {
        if (node.expanded) node.expanded = false;
        // A failure is in the tree's problems, which the template shows.
        else state.expand(node).catch(() => undefined);
      },
    });
    if (scope.api) Object.assign(scope.api, state.members);

    start(app, scope, state).catch((error: unknown) => app.report(error, element[0]));
  },
});

/** A view may give the section later, in the attribute or through `api.load`. */
function start({ $q }: App, scope: TreeScope, state: TreeApi): IPromise<unknown> {
  const whenSectionIsSet = (): IPromise<void> =>
    $q((resolve) => void scope.$watch('section', (section) => section && resolve()));
  return $q.when(scope.onInit?.()).then((given) => {
    const options = Object(given) as LoadOptions & { onLoaded?(): void };
    return $q
      .when(options.section || scope.section ? undefined : whenSectionIsSet())
      .then(() => (state.hasStarted && !options.section ? undefined : state.load(options)))
      .then(() => options.onLoaded?.());
  });
}
