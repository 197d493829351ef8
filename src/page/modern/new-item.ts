/** The keys that an item was created with. One at the root has no `parent`. */
export interface NewItem {
  readonly contentType: string;
  readonly parent?: string;
}

/** The last such route counts, as one item may be created in a dialog over another. A member's has no parent. */
const CREATE_ROUTE = /.*\/create\/(?:parent\/[\w-]+\/([\w-]+)\/)?([\da-f-]{36})/i;

/** What the page's address says of the document, media item or member that is being created. */
export function findNewItem(): NewItem | undefined {
  const [, parent, contentType] = CREATE_ROUTE.exec(location.pathname) ?? [];
  return contentType ? { contentType, parent: parent === 'null' ? undefined : parent } : undefined;
}
