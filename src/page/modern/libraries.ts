import { addMissing, oldWindow, oncePerPage } from './old-window.js';
import { extendJqLite, searchOlderViews } from './older-builds.js';

/** Whether some script has defined an AngularJS module. */
export function hasModule(name: string): boolean {
  try {
    return !!oldWindow.angular.module(name);
  } catch {
    return false;
  }
}

/**
 * Gives the page jQuery and AngularJS. Every plugin's build has these chunks, and only the first plugin on a page
 * downloads them.
 *
 * jQuery comes first, as on 8-13, so that AngularJS uses it for its elements (`bindJQuery` in Angular.js). Otherwise
 * `ng-model` would not hear the `change` that a jQuery widget triggers.
 */
export async function loadLibraries(): Promise<void> {
  const isOurs = !oldWindow.jQuery;
  const jQuery = oldWindow.jQuery ?? (await import('jquery')).default;
  addMissing(oldWindow, { $: jQuery, jQuery });
  if (!oldWindow.angular) await import('angular/angular.js');
  if (isOurs) oncePerPage('jquery', () => searchOlderViews(jQuery));
  oncePerPage('jqlite', () => extendJqLite(jQuery));
  await Promise.all([
    hasModule('ngSanitize') ? undefined : import('angular-sanitize/angular-sanitize.js'),
    hasModule('ngMessages') ? undefined : import('angular-messages/angular-messages.js'),
  ]);
}
