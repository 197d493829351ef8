import { UnsupportedError } from '../unsupported-error.js';
import { inCulture, type LegacyEntity, toEntities } from './entities.js';
import type { ApiItem, Nodes } from './nodes.js';

/** The options of `contentResource.getChildren`. */
export interface ChildrenOptions {
  pageNumber?: number;
  pageSize?: number;
  filter?: string | null;
  orderBy?: string;
  orderDirection?: string;
  includeProperties?: readonly string[] | string;
  cultureName?: string;
}

/** Umbraco 13's `PagedResult`. */
export type PageOfChildren = Record<'pageNumber' | 'pageSize' | 'totalItems' | 'totalPages', number> & {
  items: LegacyEntity[];
};

/**
 * A page of a document's children, as `getChildren` in Umbraco 13's `content.resource.js` gives it. The Management
 * API's tree can neither filter nor sort, so for those all children are read first.
 */
export async function fetchPageOfChildren(
  nodes: Nodes,
  parentId: string | undefined,
  options: ChildrenOptions,
  culture?: string,
): Promise<PageOfChildren> {
  const { pageNumber = 1, pageSize = 0, filter, orderBy, orderDirection = '', includeProperties } = options;
  const order = (orderBy || 'sortOrder').toLowerCase();
  const isDescending = /^desc/i.test(orderDirection);
  const refuse = (option: string, advice: string): never => {
    throw new UnsupportedError(`contentResource.getChildren with ${option}`, advice);
  };
  const refuseOrder = (): never =>
    refuse(`orderBy "${orderBy}"`, 'Order by sortOrder, name or, from Umbraco 15, createDate.');
  if (includeProperties?.length)
    refuse('includeProperties', 'Read the values with contentResource.getByIds.');
  if (!['sortorder', 'name', 'createdate'].includes(order)) refuseOrder();

  const skip = Math.max(pageNumber - 1, 0) * pageSize;
  const isPagedByServer = pageSize > 0 && !filter && order === 'sortorder' && !isDescending;
  const all = await nodes.children(parentId, isPagedByServer ? { skip, take: pageSize } : undefined);
  const nameOf = (item: ApiItem): string => inCulture(item.variants, culture)?.name ?? '';
  const sortKeyOf = (item: ApiItem): string =>
    order === 'name' ? nameOf(item) : (item.createDate ?? refuseOrder());
  const wanted = String(filter ?? '').toLowerCase();
  const found = all.items.filter((item) => nameOf(item).toLowerCase().includes(wanted) || item.id === wanted);
  if (order !== 'sortorder') found.sort((a, b) => sortKeyOf(a).localeCompare(sortKeyOf(b)));
  if (isDescending) found.reverse();

  const isPagedHere = pageSize > 0 && !isPagedByServer;
  const items = isPagedHere ? found.slice(skip, skip + pageSize) : found;
  const totalItems = isPagedByServer ? all.total : found.length;
  return {
    pageNumber,
    pageSize,
    totalItems,
    totalPages: pageSize > 0 ? Math.ceil(totalItems / pageSize) : 1,
    items: (await toEntities(nodes, items, culture)).map((child, index) => ({
      ...child,
      createDate: items[index]!.createDate,
      contentTypeAlias: child.metaData['ContentTypeAlias'],
      published: child.metaData['IsPublished'],
    })),
  };
}
