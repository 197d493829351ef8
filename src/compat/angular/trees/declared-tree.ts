/** The `meta` of a `treeController`: what the C# of a tree for Umbraco 8-13 says in its attributes. */
export interface DeclaredTree {
  /** The tree's alias, as in its routes. */
  readonly tree: string;
  /** The alias of its section on Umbraco 14+. */
  readonly section: string;
  /** A text, or a `#area_key`. */
  readonly label: string;
  /** The controller's address from `/umbraco/`, such as `backoffice/Shop/OrdersTree/`. */
  readonly controller: string;
  readonly group?: string;
  readonly isSingleNode?: boolean;
  /** `dialog` keeps it out of the sidebar, so that only `umb-tree` shows it. */
  readonly use?: 'main' | 'dialog';
}
