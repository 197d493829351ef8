import { absent, type Absent } from '../../tooling/model/absent.js';
import { type BrowserExport, browserModules } from '../../tooling/model/browser-export.js';
import type { ClassicForm, ClassicMount } from '../../tooling/model/classic-form.js';
import type { DefineRoot } from '../../tooling/model/modern-form.js';

const browser = browserModules<{
  './browser/classic.js': typeof import('./browser/classic.js');
  './browser/modern.js': typeof import('./browser/modern.js');
}>(import.meta.url);

/** Shows an element on 8-13 that needs nothing but the services. */
export const PLAIN_MOUNT: ClassicMount = { in: 'own-view', mount: browser('./browser/classic.js', 'mount') };

/** Shows an element on 14+ that needs nothing but the services. */
export const PLAIN_ROOT: BrowserExport<DefineRoot> = browser('./browser/modern.js', 'defineRoot');

/** For a kind that is no editor of a property. */
export const NO_VALUES: Absent = absent('It stores no value.');

/** For a kind that is a class for Umbraco's API, or only data. */
export const NO_ELEMENT: Absent = absent('It has no element.');

/** For a kind that no old plugin can have. */
export const NEW_IN_14: Absent = absent('Umbraco 8-13 have no way to declare one.');

/** For a kind that old plugins declare only in a package.manifest or in C#. */
export const NOT_IN_FILES: Absent = absent('No file declares one by its name or content.');

/** For a kind that the plugin's own C# declares and serves on 8-13, so that the build adds nothing there. */
export const DECLARED_IN_CSHARP: ClassicForm = { declare: () => undefined, mount: NO_ELEMENT };

/** For a kind that only says where a menu item shows, or what it has. */
export const READ_BY_MENU_ITEM: Absent = absent('The build adds what it says to each menu item.');
