import type { IFormController } from 'angular';
import type { Directive, Injector } from '../injector.js';
import type { Block } from './block-model.js';

interface ViewScope {
  readonly block: Block & { setParentForm(form: IFormController): void };
  readonly parentForm: IFormController;
}

/** The sheet that gives `<umb-icon>` its size in Umbraco's shadow roots. */
const ICONS = '.umb-icon, .umb-icon svg { display: inline-block; width: 1em; height: 1em; }';

const blockView =
  ({ isInGrid }: { isInGrid: boolean }) =>
  (injector: Injector): Directive<ViewScope> => ({
    restrict: 'E',
    scope: { block: '<', api: '<', index: '<', parentForm: '<' },
    link(scope, element) {
      const { block } = scope;
      const { stylesheet } = block.config;
      block.setParentForm(scope.parentForm);
      scope.$watch('index', (index: number) => Object.assign(block, { index }));

      const root = isInGrid || stylesheet ? element[0]!.attachShadow({ mode: 'open' }) : element[0]!;
      if (isInGrid) root.append(Object.assign(document.createElement('style'), { textContent: ICONS }));
      if (stylesheet)
        root.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: stylesheet }));
      const view = root.appendChild(document.createElement('div'));
      view.setAttribute('ng-include', 'block.view');
      if (isInGrid) view.style.display = 'contents';
      // eslint-disable-next-line no-restricted-syntax -- a constant
      injector.get('$compile')(view)(scope);
    },
  });

/** `<umb-block-list-block>`: includes a block's view, in a shadow root if it has a stylesheet. */
export const umbBlockListBlock = blockView({ isInGrid: false });

/** `<umb-block-grid-block>`: includes a block's view in a shadow root. Its children are the block's areas. */
export const umbBlockGridBlock = blockView({ isInGrid: true });

/** `<umb-block-grid-render-area-slots>`: a slot for each of a block's areas. */
export const umbBlockGridRenderAreaSlots = (): Directive => ({
  restrict: 'E',
  replace: true,
  template: `
    <div part="area-container">
      <slot ng-repeat="area in ::block.layout.areas" name="{{::area.$config.alias}}"></slot>
    </div>`,
});
