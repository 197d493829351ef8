// What a plugin's loader, its bundle and the sidebar of Umbraco 8-13 hand each other.

/** A node of the sidebar, a group of trees, or a section's root (tree.service.js). */
export interface TreeNode {
  id: string;
  name: string;
  icon?: string;
  udi?: string;
  nodeType?: string;
  level?: number;
  routePath?: string;
  menuUrl?: string;
  metaData: { treeAlias?: string };
  hasChildren?: boolean;
  expanded?: boolean;
  children?: TreeNode[];
  isContainer?: boolean;
  containsGroups?: boolean;
  containsTrees?: boolean;
  parent?(): TreeNode;
  /** Like the next two, other plugins' copies read it, so the name cannot change. */
  ulbWeight?: number;
  ulbLoadChildren?(): Promise<TreeNode[]>;
  ulbLoadMenu?(): Promise<MenuItem[]>;
}

/** An item of a node's context menu. */
export interface MenuItem {
  readonly name: string;
  readonly alias: string;
  readonly metaData: { readonly jsAction: string };
  ulbRun(): void;
}

/** What `treeResource.loadApplication` is asked for. Only the sidebar's own tree has a `cacheKey`. */
export interface SectionRequest {
  readonly section: string;
  readonly cacheKey?: string;
  readonly tree?: string;
  readonly isDialog?: unknown;
}

/** An entity of Umbraco 14+. A tree's root has no `unique`. */
export interface ActionTarget {
  readonly entityType: string;
  readonly unique: string | null;
}

/** What a bundle can do for the sidebar. It has only the parts that its plugin needs. */
export interface SidebarParts {
  /** The loader's own. The bundle calls it when it has added the rest. */
  announce(): void;
  /** Gives a section's root with the plugin's menus in it. */
  addTrees?(root: TreeNode, request: SectionRequest): Promise<TreeNode>;
  /** The plugin's actions for a node of the content or the media tree. */
  actionsForNode?(node: TreeNode): Promise<MenuItem[]>;
  /** The same for an item of the plugin's own menus. */
  actionsFor?(entity: ActionTarget, section: string): Promise<MenuItem[]>;
  hasActions?(entity: ActionTarget): boolean;
}

/** The scope of the hidden root that a loader makes for the sidebar. */
export interface SidebarScope {
  /** The bundle fills this in. */
  ulbSidebar?: SidebarParts;
}
