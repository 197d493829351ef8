import type { ItemIds } from '../../../compat/angular/ids/item-ids.js';
import type { BackofficeServices } from '../../../services/backoffice-services.js';

/** What a plugin's trees and menus act through. They belong to no view, and so have a root of their own. */
export interface Standing {
  /** The plugin's folder in `App_Plugins`. */
  readonly folder: string;
  readonly root: HTMLElement;
  readonly services: BackofficeServices;
  /** The addresses of the C# companions that serve the plugin. */
  readonly companions: readonly string[];
  readonly ids: ItemIds;
}
