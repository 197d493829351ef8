import { sameText } from '../../read/letter-case.js';
import type { SampleNode, SampleSite } from '../sample-site.js';

/** The id that Umbraco 8-13 give the root of every tree. */
export const ROOT_ID = -1;

/** The kinds of item that the sample site has. */
export type EntityType = 'document' | 'media';

/** The content type of each kind of sample node. */
export const CONTENT_TYPES = {
  document: { id: 1100, alias: 'samplePage', name: 'Sample page', icon: 'icon-document' },
  media: { id: 1032, alias: 'Image', name: 'Image', icon: 'icon-picture' },
} as const;

/** A fixed date for sample items, so that every run looks the same. */
export const SAMPLE_DATE = '2024-01-15 09:30:00';

/** The fields that Umbraco gives for any document or media item. */
export interface EntityBasic {
  readonly id: number;
  readonly key: string;
  readonly udi: string;
  readonly name: string;
  readonly icon: string;
  readonly alias: null;
  readonly parentId: number;
  readonly path: string;
  readonly trashed: boolean;
  readonly metaData: Record<string, unknown>;
}

/** The nodes of an entity type, named in any letter case. The site has none of other types, such as members. */
export function nodesOf(site: SampleSite, type = ''): readonly SampleNode[] {
  if (sameText(type, 'document')) return site.documents;
  return sameText(type, 'media') ? site.media : [];
}

/** Finds a node by its number, GUID or UDI. */
export function findNode<T extends SampleNode>(nodes: readonly T[], id: unknown): T | undefined {
  const wanted = compact(String(id).replace(/^umb:\/\/\w+\//i, ''));
  return nodes.find((node) => String(node.id) === wanted || compact(node.key) === wanted);
}

/** A sample node as Umbraco 8-13 describe it in lists and pickers. */
export function toEntity(site: SampleSite, node: SampleNode): EntityBasic {
  const { id, key, name } = node;
  const type: EntityType = site.media.includes(node) ? 'media' : 'document';
  const { alias, icon } = CONTENT_TYPES[type];
  return {
    id,
    key,
    udi: `umb://${type}/${compact(key)}`,
    name,
    icon,
    alias: null,
    parentId: ROOT_ID,
    path: `${ROOT_ID},${id}`,
    trashed: false,
    metaData: {
      ContentTypeAlias: alias,
      IsContainer: false,
      UpdateDate: SAMPLE_DATE,
      ...(type === 'media' ? { MediaPath: node.url } : { IsPublished: true }),
    },
  };
}

/** Some items as the one and only page of a paged answer. */
export function toPage(items: readonly unknown[]): object {
  return {
    items,
    pageNumber: 1,
    pageSize: Math.max(items.length, 1),
    totalItems: items.length,
    totalPages: 1,
  };
}

/** The answer for an id that the sample site does not have. */
export function notFound(id: unknown): Response {
  return Response.json({ message: `The sample site has no item with the id ${id}.` }, { status: 404 });
}

function compact(key: string): string {
  return key.replaceAll('-', '').toLowerCase();
}
