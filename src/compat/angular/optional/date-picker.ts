import type { IDirective, IModule } from 'angular';
import type { App } from '../app.js';
import { datePicker } from '../directives/date-picker.js';

/** Gives old views the date picker, under both of its names. */
export function install(module: IModule, app: App): void {
  for (const name of ['umbDateTimePicker', 'umbFlatpickr'])
    module.directive(name, () => datePicker(app) as IDirective);
}
