import type { IScope } from 'angular';
import type { Directive, Injector } from '../injector.js';
import { angular } from '../libraries.js';
import type { EditorModel, EditorsEvent } from '../services/editors.js';
import { showScopedView } from './scoped-view.js';

interface Layer {
  readonly model: EditorModel;
  state: 'opening' | 'open' | 'closing';
}

interface Editors {
  layers: Layer[];
  showScoped(scope: IScope & { model: EditorModel; $index: number }): void;
}

/** How long an editor slides. Its view appears after that, and stays until it has slid out. */
const SLIDE_MILLISECONDS = 400;

const TEMPLATE = `
  <div class="umb-editors" ng-show="layers.length">
    <div class="umb-editor umb-editor--infiniteMode umb-editor--{{model.size}}" role="dialog" aria-label="{{model.title || 'Editor'}}"
      ng-repeat="layer in layers" ng-init="model = layer.model" ng-class="{'umb-editor--moveRight': layer.state === 'closing'}"
      ng-style="{'--depth': layers.length - 1 - $index}" ng-attr-inert="{{!$last || undefined}}" umb-focus-lock>
      <div ng-if="layer.state !== 'opening' && !model.$parentScope" ng-include="model.view"></div>
      <div ng-if="layer.state !== 'opening' && model.$parentScope" class="scoped-view" ng-init="$evalAsync(showScoped)"></div>
    </div>
  </div>`;

/** The infinite editors, stacked from the right. */
export const umbEditors = (injector: Injector): Directive<Editors> => ({
  restrict: 'E',
  scope: {},
  template: TEMPLATE,
  link(scope, element) {
    const events = injector.get('eventsService');
    const afterSlide = (action: () => void): unknown => injector.get('$timeout')(action, SLIDE_MILLISECONDS);

    scope.layers = [];
    scope.showScoped = (owner) => {
      const { model, $index } = owner;
      const slot = element[0]!.firstElementChild!.children[$index]!.querySelector('.scoped-view')!;
      // AngularJS joins a form to the one that it finds in an ancestor's data.
      if (model.$parentForm) angular.element(slot).data('$formController', model.$parentForm);
      showScopedView(injector, { slot, owner, parent: model.$parentScope!, model });
    };

    events.on<EditorsEvent>('appState.editors.open', (_, { editor }) => {
      const layer: Layer = { model: editor!, state: 'opening' };
      scope.layers.push(layer);
      afterSlide(() => {
        if (layer.state === 'opening') layer.state = 'open';
      });
    });
    events.on<EditorsEvent>('appState.editors.close', (_, { editor }) => {
      const layer = scope.layers.findLast(({ model, state }) => model === editor && state !== 'closing');
      if (!layer) {
        // `closeAll` names no editor, and nothing slides.
        scope.layers = [];
        return;
      }
      layer.state = 'closing';
      afterSlide(() => {
        scope.layers = scope.layers.filter((other) => other !== layer);
      });
    });
  },
});
