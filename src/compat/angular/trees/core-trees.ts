/** One of Umbraco's own trees. */
export interface CoreTree {
  /** Its alias on 8-13. */
  readonly alias: string;
  /** The alias of its section on 8-13. */
  readonly section: string;
  /** The entity type of its items on 14+. That of its root has `-root` added. */
  readonly entityType: string;
}

/** The trees that both generations of Umbraco have, and whose menus the C# companion gives. */
export const CORE_TREES: readonly CoreTree[] = [
  { alias: 'content', section: 'content', entityType: 'document' },
  { alias: 'media', section: 'media', entityType: 'media' },
  { alias: 'member', section: 'member', entityType: 'member' },
  { alias: 'memberGroups', section: 'member', entityType: 'member-group' },
  { alias: 'documentTypes', section: 'settings', entityType: 'document-type' },
  { alias: 'mediaTypes', section: 'settings', entityType: 'media-type' },
  { alias: 'memberTypes', section: 'settings', entityType: 'member-type' },
  { alias: 'dataTypes', section: 'settings', entityType: 'data-type' },
  { alias: 'templates', section: 'settings', entityType: 'template' },
];

/** The tree of Umbraco's own with an alias, in any letter case. */
export const findCoreTree = (alias: string | undefined): CoreTree | undefined =>
  CORE_TREES.find((tree) => tree.alias.toLowerCase() === alias?.toLowerCase());
