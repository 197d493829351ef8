import type { Http } from '../../../services/http.js';
import { toKey, toUdi } from '../../../services/shared/keys.js';

export type Kind = 'document' | 'media';

/** The parts of the Management API's item, tree and detail models that the old models are made from. */
export interface ApiItem {
  readonly id: string;
  readonly parent?: { id: string } | null;
  readonly isTrashed?: boolean;
  readonly hasChildren?: boolean;
  readonly documentType?: { id: string; icon: string };
  readonly mediaType?: { id: string; icon: string };
  readonly variants: readonly {
    name: string;
    culture: string | null;
    state?: string;
    createDate?: string;
    updateDate?: string;
  }[];
  readonly values?: readonly { alias: string; culture: string | null; value: unknown }[];
}

/** Umbraco 8-13's entity. Umbraco 14+ has no numeric ids, so `id` and `parentId` are GUIDs. */
export interface LegacyEntity {
  id: string;
  key: string;
  udi: string;
  name: string;
  icon: string;
  parentId: string | -1;
  trashed: boolean;
  hasChildren: boolean;
  metaData: Record<string, unknown>;
}

export interface UrlInfo {
  readonly culture: string | null;
  readonly url: string | null;
}

export const API = 'management/api/v1/';

export const inCulture = <T extends { culture: string | null }>(
  items: readonly T[],
  culture?: string,
): T | undefined => items.find((item) => item.culture?.toLowerCase() === culture?.toLowerCase()) ?? items[0];

export function toEntity(kind: Kind, item: ApiItem, culture?: string): LegacyEntity {
  const variant = inCulture(item.variants, culture);
  return {
    id: item.id,
    key: item.id,
    udi: toUdi(kind, item.id),
    name: variant?.name ?? '',
    icon: (item.documentType ?? item.mediaType)?.icon ?? 'icon-document',
    parentId: item.parent?.id ?? -1,
    trashed: !!item.isTrashed,
    hasChildren: !!item.hasChildren,
    metaData: kind === 'document' ? { IsPublished: !!variant?.state?.startsWith('Published') } : {},
  };
}

/** By key. An item that has no address has none here. */
export async function fetchUrls(
  http: Http,
  kind: Kind,
  keys: readonly string[],
): Promise<Map<string, UrlInfo[]>> {
  const answers = await http.get<{ id: string; urlInfos: UrlInfo[] }[]>(`${API}${kind}/urls`, {
    query: { id: keys },
  });
  return new Map(
    answers.map(({ id, urlInfos }) => [id, urlInfos.filter(({ url }) => /^(\/|https?:)/.test(url ?? ''))]),
  );
}

/** In the order asked for, without those that do not exist. */
export async function fetchEntities(
  http: Http,
  kind: Kind,
  ids: readonly string[],
  culture?: string,
): Promise<LegacyEntity[]> {
  const keys = ids.map(toKey);
  if (keys.length === 0) return [];
  const [items, urls] = await Promise.all([
    http.get<ApiItem[]>(`${API}item/${kind}`, { query: { id: keys } }),
    kind === 'media' ? fetchUrls(http, kind, keys) : undefined,
  ]);
  return keys
    .flatMap((key) => items.find(({ id }) => id === key) ?? [])
    .map((item) => {
      const entity = toEntity(kind, item, culture);
      if (urls) entity.metaData['MediaPath'] = urls.get(item.id)?.[0]?.url;
      return entity;
    });
}

/** A document or media item as the old editors had it. Its properties are all in one tab, with alias and value only. */
export async function fetchContent(
  http: Http,
  kind: Kind,
  id: string,
  culture?: string,
): Promise<LegacyEntity> {
  const key = toKey(id);
  const [item, urls] = await Promise.all([
    http.get<ApiItem>(`${API}${kind}/${key}`),
    fetchUrls(http, kind, [key]),
  ]);
  const typeKey = (item.documentType ?? item.mediaType)?.id;
  const type = await http.get<{ alias: string; name: string }>(`${API}${kind}-type/${typeKey}`);
  const addresses = urls.get(key) ?? [];
  const tabsIn = (language: string | null): object[] => {
    const values = (item.values ?? []).filter((value) => !value.culture || value.culture === language);
    return [
      {
        alias: 'content',
        label: 'Content',
        properties: values.map(({ alias, value }) => ({ alias, value })),
      },
    ];
  };
  const common = {
    ...toEntity(kind, item, culture),
    contentTypeKey: typeKey,
    contentTypeAlias: type.alias,
    contentTypeName: type.name,
  };
  if (kind === 'media') return Object.assign(common, { mediaLink: addresses[0]?.url, tabs: tabsIn(null) });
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

/** Umbraco 8-13 always list something, and views read the first entry without looking. */
export const noUrls = (): object[] => [{ text: 'This item is not published', culture: null, isUrl: false }];
