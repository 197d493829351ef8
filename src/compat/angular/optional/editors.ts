import type { IDirective, IModule } from 'angular';
import type { App } from '../app.js';
import { contentPickerEditor } from '../editors/content-picker.js';
import { sliderEditor } from '../editors/slider.js';

/** Gives `umb-property-editor` the core editors that need more than a template. */
export function install(module: IModule, app: App): void {
  module.directive('umbCoreContentpicker', () => contentPickerEditor(app) as IDirective);
  module.directive('umbCoreSlider', () => sliderEditor() as IDirective);
}
