import { type Directive, REPLACING } from './directive.js';

/** A slot for each area of a grid's block. Imitates Umbraco 13's `umbblockgridrenderareaslots.directive.js`. */
export const areaSlots: Directive<'umb-block-grid-render-area-slots'> = () => ({
  ...REPLACING,
  template: `<div part="area-container">
    <slot ng-repeat="area in block.layout.areas track by area.key" name="{{::area.$config.alias}}"></slot>
  </div>`,
});
