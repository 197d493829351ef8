import type { Http } from '../../../services/http.js';
import { toUdi } from '../../../services/identifiers/keys.js';
import { type ApiItem, ifAllowed, type NodeKind, Nodes, typeKeyOf } from './nodes.js';

/** Umbraco 8-13's entity. Its `id`, `parentId` and the steps of its `path` are GUIDs until `ItemIds` has seen it. */
export interface LegacyEntity {
  /** 0 for an item that has not been saved. */
  id: string | number;
  key: string;
  udi: string;
  name: string;
  icon: string;
  parentId: string | number;
  path?: string;
  level?: number;
  trashed: boolean;
  hasChildren: boolean;
  metaData: Record<string, unknown>;
}

/** The ids that these have in a path on 8-13. */
const ROOT = -1;
const RECYCLE_BINS = { document: -20, media: -21 };

/** The entry for a culture, or else the first, which is the only one of an item that does not vary. */
export const inCulture = <T extends { culture: string | null }>(
  items: readonly T[],
  culture?: string,
): T | undefined => items.find((item) => item.culture?.toLowerCase() === culture?.toLowerCase()) ?? items[0];

/**
 * Makes the entities of Umbraco 13's `EntityController.cs` from the Management API's items. It fetches what those
 * lack: the place in the tree, the type's alias and a media item's file.
 */
export async function toEntities(
  nodes: Nodes,
  items: readonly ApiItem[],
  culture?: string,
): Promise<LegacyEntity[]> {
  const { kind } = nodes;
  const [trails, types, urls] = await Promise.all([
    nodes.trails(items),
    Promise.all(items.map((item) => nodes.type(typeKeyOf(item)))),
    kind === 'media' ? nodes.urls(items.map(({ id }) => id)) : undefined,
  ]);
  return items.map((item, index) => {
    const variant = inCulture(item.variants, culture);
    const trail = trails[index];
    const top = item.isTrashed ? [ROOT, RECYCLE_BINS[kind]] : [ROOT];
    const path = trail && [...top, ...trail.map(({ id }) => id)];
    return {
      id: item.id,
      key: item.id,
      udi: toUdi(kind, item.id),
      name: variant?.name ?? '',
      icon: (item.documentType ?? item.mediaType)?.icon ?? 'icon-document',
      parentId: path?.at(-2) ?? item.parent?.id ?? ROOT,
      ...(path && { path: path.join(), level: path.length - 1 }),
      trashed: !!item.isTrashed,
      hasChildren: !!(item.hasChildren ?? trail?.at(-1)?.hasChildren),
      metaData: {
        ContentTypeAlias: types[index]?.alias,
        ...(urls
          ? { MediaPath: urls.get(item.id)?.[0]?.url }
          : { IsPublished: !!variant?.state?.startsWith('Published') }),
      },
    };
  });
}

/** The entities with these keys, in the order asked for, without those that do not exist. */
export async function fetchEntities(
  http: Http,
  kind: NodeKind,
  keys: readonly string[],
  culture?: string,
): Promise<LegacyEntity[]> {
  const nodes = new Nodes(http, kind);
  return toEntities(nodes, await nodes.items(keys), culture);
}

/** An item's address in a culture, if it has one. */
export async function fetchUrl(
  http: Http,
  kind: NodeKind,
  key: string,
  culture?: string,
): Promise<string | undefined> {
  const urls = await new Nodes(http, kind).urls([key]);
  return inCulture(urls.get(key) ?? [], culture)?.url;
}

/** A saved document or media item, as the old editors had it. */
export async function fetchContent(nodes: Nodes, key: string, culture?: string): Promise<LegacyEntity> {
  const [detail, [item]] = await Promise.all([nodes.detail(key), nodes.items([key])]);
  return toContent(nodes, { ...item, ...detail }, culture);
}

/**
 * Makes what Umbraco 13's `ContentController.cs` gives its editor, from an item with its values. The properties
 * are all in one tab, with alias, label and value. One that has a value also names its editor.
 */
export async function toContent(nodes: Nodes, item: ApiItem, culture?: string): Promise<LegacyEntity> {
  const contentTypeKey = typeKeyOf(item);
  const [[entity], type, labels, urls] = await Promise.all([
    toEntities(nodes, [item], culture),
    nodes.type(contentTypeKey),
    propertyLabels(nodes, contentTypeKey),
    nodes.kind === 'document' ? ifAllowed(nodes.urls([item.id])) : undefined,
  ]);
  const tabsIn = (language: string | null): object[] => {
    // The API leaves out a property that has no value.
    const properties = new Map<string, object>(labels.map((named) => [named.alias, { ...named, value: '' }]));
    for (const { alias, culture, value, editorAlias } of item.values ?? [])
      if (!culture || culture === language)
        properties.set(alias, { ...properties.get(alias), alias, value, editor: editorAlias });
    return [
      {
        alias: 'content',
        label: 'Content',
        properties: [...properties.values()],
      },
    ];
  };
  const common = { ...entity!, contentTypeKey, contentTypeAlias: type?.alias, contentTypeName: type?.name };
  if (nodes.kind === 'media')
    return Object.assign(common, { mediaLink: common.metaData['MediaPath'], tabs: tabsIn(null) });
  const addresses = urls?.get(item.id) ?? [];
  return Object.assign(common, {
    urls:
      addresses.length > 0
        ? addresses.map((info) => ({ text: info.url, culture: info.culture, isUrl: true }))
        : noUrls(),
    variants: item.variants.map((variant) => ({
      ...variant,
      active: variant === inCulture(item.variants, culture),
      language: variant.culture && { culture: variant.culture },
      tabs: tabsIn(variant.culture),
    })),
  });
}

async function propertyLabels(
  nodes: Nodes,
  typeKey: string | undefined,
): Promise<{ alias: string; label: string }[]> {
  const { properties = [], compositions = [] } = (await nodes.type(typeKey)) ?? {};
  const composed = await Promise.all(
    compositions.map((part) => propertyLabels(nodes, part[`${nodes.kind}Type`]?.id)),
  );
  return [...properties.map(({ alias, name }) => ({ alias, label: name })), ...composed.flat()];
}

/** The `urls` of a document that has none. Umbraco 8-13 list a message, so views read the first entry unchecked. */
export const noUrls = (): object[] => [{ text: 'This item is not published', culture: null, isUrl: false }];
