import { toBoolean } from '../../../page/modern/built-ins.js';
import type { Definition } from '../directives/directive.js';
import type { EditorScope } from './editor-scope.js';

// With ng-model, a value outside the limits would be changed by being shown. The limits have to be set first.
const TEMPLATE = `<div class="flex items-center" ng-repeat="position in editor.positions() track by $index">
  <input type="range" class="flex-auto" aria-label="{{model.label}}" ng-prop-min="editor.min" ng-prop-max="editor.max"
    ng-prop-step="editor.step" ng-prop-value="position" ng-on-input="editor.move($index, $event.target.valueAsNumber)">
  <output style="min-width: 4em; text-align: center">{{position}}</output>
</div>`;

/** One number, or the two ends of a range, as text with a comma. Imitates Umbraco 13's `slider.controller.js`. */
export const sliderEditor = (): Definition => ({
  template: TEMPLATE,
  link(scope: EditorScope) {
    const { model } = scope;
    const setting = (name: string, otherwise: number): number =>
      model.config?.[name] ? parseFloat(String(model.config[name])) : otherwise;
    const starts = toBoolean(model.config?.['enableRange']) ? ['initVal1', 'initVal2'] : ['initVal1'];
    const step = setting('step', 1);
    const decimals = String(step).split('.')[1]?.length ?? 0;
    const positions = (): number[] => {
      const stored = model.value ? String(model.value).split(',') : [];
      return starts.map((start, index) => Number(stored[index] ?? setting(start, 0)));
    };
    model.value ||= positions().join();

    scope.editor = {
      min: setting('minVal', 0),
      max: setting('maxVal', 100),
      step,
      positions,
      move(moved: number, to: number) {
        // One end of a range pushes the other along.
        const keepOrder = (position: number, index: number): number =>
          index === moved ? to : index < moved ? Math.min(position, to) : Math.max(position, to);
        model.value = positions()
          .map((position, index) => keepOrder(position, index).toFixed(decimals))
          .join();
        scope.umbProperty?.setDirty();
      },
    };
  },
});
