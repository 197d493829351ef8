import type { OldEntry } from '../../tooling/model/declarations.js';

/** A tree as an old plugin declares it. `alias` is the tree's own, as in its routes. */
export interface OldTree extends OldEntry {
  /** Its alias on 8-13. This and `controller` are missing where the C# does not tell. */
  readonly section?: string;
  /** The controller's address from `/umbraco/`, such as `backoffice/Shop/OrdersTree/`. */
  readonly controller?: string;
  /** The name in `[PluginController]`, which is the folder in `App_Plugins` that has the tree's views. */
  readonly area?: string;
  /** `TreeTitle`, which a translation of the alias replaces. */
  readonly title?: string;
  /** From a flag. It replaces the translation too. */
  readonly label?: string;
  readonly group?: string;
  readonly sortOrder: number;
  readonly isSingleNode: boolean;
  /** Whether it is in its section's sidebar, and not only in pickers. */
  readonly isInSidebar: boolean;
}
