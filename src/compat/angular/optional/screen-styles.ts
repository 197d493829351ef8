import type { IModule } from 'angular';
import { rootsOf } from '../../../page/modern/marks.js';
import { addConfinedRules } from '../../../page/modern/style-sheets.js';
import type { App } from '../app.js';
import { SCREENS } from '../styles/screens.js';

/** Gives old views the classes that they have borrowed from Umbraco's own screens. */
export function install(module: IModule, { plugin }: App): void {
  // By then the common rules are there, which these have to follow.
  module.run([() => addConfinedRules(SCREENS, rootsOf(plugin.folder))]);
}
