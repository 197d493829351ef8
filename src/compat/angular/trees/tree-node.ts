// The nodes and menus of Umbraco 8-13's trees. Old code reads and changes them, so they are plain objects.

/** Umbraco 13's `TreeNode.cs`, as a server sends it. A sample answer may leave any field out but the id. */
export interface NodeAnswer {
  id: string | number;
  parentId?: string | number | null;
  name?: string | null;
  icon?: string | null;
  hasChildren?: boolean;
  routePath?: string | null;
  childNodesUrl?: string | null;
  menuUrl?: string | null;
  key?: string;
  path?: string | null;
  cssClasses?: string[];
  metaData?: Record<string, unknown> | null;
}

/** A node in a tree, with what Umbraco 13's `tree.service.js` adds to it. */
export interface TreeNode extends NodeAnswer {
  metaData: Record<string, unknown>;
  section: string;
  level: number;
  parent(): TreeNode | undefined;
  /** Missing until they have been loaded. */
  children?: TreeNode[] | null;
  expanded?: boolean;
  loading?: boolean;
}

/** Umbraco 13's `MenuItem.cs`. */
export interface MenuItem {
  readonly alias: string;
  readonly name?: string | null;
  readonly icon?: string | null;
  readonly separator?: boolean;
  readonly opensDialog?: boolean;
  readonly metaData?: Readonly<Record<string, unknown>> | null;
}

/** Umbraco 13's `MenuItemCollection.cs`. */
export interface Menu {
  readonly menuItems: readonly MenuItem[];
  readonly defaultAlias?: string | null;
}

/** The id of every tree's root. */
export const ROOT_ID = '-1';

/** Makes the root of the tree with an alias. It leads to its section, unless it says otherwise. */
export function toRoot(answer: NodeAnswer, treeAlias: string, section: string): TreeNode {
  return {
    ...answer,
    metaData: { ...answer.metaData, treeAlias },
    routePath: answer.routePath || section,
    section,
    level: 0,
    parent: () => undefined,
  };
}

/** Makes a child of a node. It leads to its tree's `edit` view, unless it says otherwise. */
export function toChild(answer: NodeAnswer, parent: TreeNode): TreeNode {
  const { section, level } = parent;
  return {
    ...answer,
    metaData: { ...answer.metaData },
    routePath: answer.routePath || `${section}/${treeAliasOf(parent)}/edit/${answer.id}`,
    section,
    level: level + 1,
    parent: () => parent,
  };
}

/** The nodes from the root down to this one. Old code may pass a node that it made itself, without `parent`. */
export function trailOf(node: TreeNode): TreeNode[] {
  const parent = node.parent?.();
  return parent ? [...trailOf(parent), node] : [node];
}

/** The alias of a node's tree, or an empty text for a node that is in none. */
export const treeAliasOf = (node: TreeNode): string =>
  String(trailOf(node)[0]!.metaData?.['treeAlias'] ?? '');

/** A loaded child. Umbraco 8-13 compare ids as text, in any letter case. */
export function childOf({ children }: TreeNode, id: unknown): TreeNode | undefined {
  const wanted = String(id).toLowerCase();
  return children?.find((child) => String(child.id).toLowerCase() === wanted);
}

/** The ids below the root in a `path` of `syncTree`, which is a list or a text with commas. */
export function readPath(path: unknown): string[] {
  const ids: unknown = typeof path === 'string' ? path.split(',') : path;
  return Array.isArray(ids) ? ids.map(String).filter((id) => id !== ROOT_ID && id !== 'init') : [];
}

/** An icon's name for 14+, with its colour. Sprites and files were icons of Umbraco 6, which 14+ cannot draw. */
export function iconOf({ icon }: Pick<NodeAnswer, 'icon'>): string {
  if (!icon?.trim()) return 'icon-folder';
  if (icon.includes('.')) return 'icon-document';
  const names = icon.split(' ').filter((name) => name && name !== 'icon');
  return names.join(' ').replace(/^icon-folder-close\b/, 'icon-folder');
}
