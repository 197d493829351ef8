import type { IAngularStatic } from 'angular';
import { OBJECT_STATICS, STRING_METHODS, STRING_STATICS } from './built-ins.js';
import { addMissing, oldWindow } from './old-window.js';

/** What goes into the globals of the classic backoffice. */
export interface Globals {
  /** The functions of AngularJS that `Utilities` also has (utilities.js). */
  readonly utilities: readonly (keyof IAngularStatic)[];
  /** What to merge into `Umbraco.Sys.ServerVariables`. */
  readonly serverVariables: object;
}

/** Adds `Umbraco`, `Utilities` and the extra members of `Object` and `String`. AngularJS has to be loaded. */
export function installGlobals({ utilities, serverVariables }: Globals): void {
  const { angular } = oldWindow;
  addMissing(oldWindow, {
    Umbraco: {},
    Utilities: Object.fromEntries(utilities.map((name) => [name, angular[name]])),
  });
  oldWindow.Umbraco.Sys ??= { ServerVariables: {} };
  angular.merge(oldWindow.Umbraco.Sys.ServerVariables, serverVariables);

  addMissing(Object, OBJECT_STATICS);
  addMissing(String, STRING_STATICS);
  addMissing(String.prototype, STRING_METHODS);
}
