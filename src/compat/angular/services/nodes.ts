// What the Management API knows of documents and media. Some of its routes need a section that the user may lack,
// where Umbraco 8-13 asked only for a login (EntityController.cs).
import { type Http, HttpError } from '../../../services/http.js';
import { getByKeys, withoutOwnHost } from '../../../services/requests/management-api.js';
import { UnsupportedError } from '../unsupported-error.js';

/** The two kinds of node, as the Management API's routes spell them. */
export type NodeKind = 'document' | 'media';

/** The parts of the item, tree and detail models that the old models are made from. */
export interface ApiItem {
  readonly id: string;
  /** Null at the top level. This and `hasChildren` are missing from a detail model, and from an item on 14. */
  readonly parent?: { id: string } | null;
  readonly hasChildren?: boolean;
  readonly isTrashed?: boolean;
  /** Only in a tree, from 15. */
  readonly createDate?: string;
  readonly documentType?: { id: string; icon?: string };
  readonly mediaType?: { id: string; icon?: string };
  readonly variants: readonly { name: string; culture: string | null; state?: string }[];
  readonly values?: readonly {
    alias: string;
    culture: string | null;
    value: unknown;
    editorAlias?: string;
  }[];
}

/** A document type or a media type. */
export interface ApiType {
  readonly alias: string;
  readonly name?: string;
  readonly properties?: readonly { alias: string; name: string }[];
  readonly compositions?: readonly Partial<Record<`${NodeKind}Type`, { id: string }>>[];
}

/** A node's address in one culture. */
export interface UrlInfo {
  readonly culture: string | null;
  readonly url: string;
}

/** Where the Management API is, from the backoffice's address. */
export const MANAGEMENT_API = 'management/api/v1/';

/** The aliases for a user who may not read media types. Every site has these keys (`DatabaseDataCreator.cs`). */
const BUILT_IN_TYPES: Readonly<Record<string, ApiType>> = {
  'f38bd2d7-65d0-48e6-95dc-87ce06ec2d3d': { alias: 'Folder' },
  'cc07b313-0843-4aa8-bbda-871c8da728c8': { alias: 'Image' },
  '4c52d8ab-54e6-40cd-999c-7a5f24903e4d': { alias: 'File' },
  'f6c515bb-653c-4bdc-821c-987729ebe327': { alias: 'umbracoMediaVideo' },
  'a5ddeee0-8fd8-4cee-a658-6f1fcdb00de3': { alias: 'umbracoMediaAudio' },
  'a43e3414-9599-4230-a7d3-943a21b20122': { alias: 'umbracoMediaArticle' },
  'c4b1efcf-a9d5-41c4-9621-e9d273b52a9c': { alias: 'umbracoMediaVectorGraphics' },
};

const PAGE_SIZE = 1000;

/** Gives `undefined` in place of an answer that this user may not have, or that does not exist. */
export const ifAllowed = <T>(request: Promise<T>): Promise<T | undefined> =>
  request.catch((error: unknown) => {
    if (error instanceof HttpError && [403, 404].includes(error.status)) return undefined;
    throw error;
  });

/** The key of an item's document type or media type. */
export const typeKeyOf = (item: ApiItem): string | undefined => (item.documentType ?? item.mediaType)?.id;

/**
 * Reads nodes of one kind, and asks for each item and type only once. Make one for each call of a resource, so
 * that its answers never go stale.
 */
export class Nodes {
  readonly kind: NodeKind;
  readonly #http: Http;
  readonly #items = new Map<string, ApiItem>();
  readonly #types = new Map<string, Promise<ApiType | undefined>>();

  constructor(http: Http, kind: NodeKind) {
    this.#http = http;
    this.kind = kind;
  }

  /** In the order asked for, without those that do not exist. */
  async items(keys: readonly string[]): Promise<ApiItem[]> {
    const wanted = keys.filter((key) => !this.#items.has(key));
    for (const item of await getByKeys<ApiItem>(this.#http, `${MANAGEMENT_API}item/${this.kind}`, wanted))
      this.#items.set(item.id, item);
    return keys.flatMap((key) => this.#items.get(key) ?? []);
  }

  /** An item with its values. */
  detail(key: string): Promise<ApiItem> {
    return this.#http.get(`${MANAGEMENT_API}${this.kind}/${key}`);
  }

  /** A type, if this user may read it or it is built in. */
  type(key: string | undefined): Promise<ApiType | undefined> {
    if (!key) return Promise.resolve(undefined);
    if (!this.#types.has(key)) {
      const request = ifAllowed(this.#http.get<ApiType>(`${MANAGEMENT_API}${this.kind}-type/${key}`));
      this.#types.set(
        key,
        request.then((type) => type ?? BUILT_IN_TYPES[key]),
      );
    }
    return this.#types.get(key)!;
  }

  /** For each item, those from the root down to itself, or `undefined` if this user cannot learn them. */
  async trails(items: readonly ApiItem[]): Promise<(ApiItem[] | undefined)[]> {
    // The route for ancestors needs a section. That for items needs only a login, so this climbs a level at a time.
    const unreadParentsOf = (level: readonly ApiItem[]): string[] =>
      level.flatMap(({ parent }) => (parent && !this.#items.has(parent.id) ? parent.id : []));
    let level = items;
    while (level.length > 0) level = await this.items(unreadParentsOf(level));
    return Promise.all(items.map((item) => this.#trailOf(item)));
  }

  /** A node's children, or the top level without `parentId`. Without `range`, it reads every page. */
  async children(
    parentId: string | undefined,
    range?: { skip: number; take: number },
  ): Promise<{ total: number; items: ApiItem[] }> {
    const url = `${MANAGEMENT_API}tree/${this.kind}/${parentId ? 'children' : 'root'}`;
    const read = (part: object): Promise<{ total: number; items: ApiItem[] }> =>
      this.#http
        .get<{ total: number; items: ApiItem[] }>(url, { query: { ...part, parentId } })
        .catch((error: unknown) => {
          if (!(error instanceof HttpError) || error.status !== 403) throw error;
          throw new UnsupportedError(
            "A list of children, for a user with none of Umbraco's own sections,",
            "Give the user's group the Content or the Media section.",
          );
        });
    const { total, items } = await read(range ?? { skip: 0, take: PAGE_SIZE });
    if (range) return { total, items };
    for (let skip = PAGE_SIZE; skip < total; skip += PAGE_SIZE)
      items.push(...(await read({ skip, take: PAGE_SIZE })).items);
    return { total, items };
  }

  /** Each item's addresses, by its key. A user without the Media section gets only those of images. */
  async urls(keys: readonly string[]): Promise<Map<string, UrlInfo[]>> {
    const read = async (route: string, tidy: (url: string) => string): Promise<Map<string, UrlInfo[]>> => {
      type Answer = { id: string; urlInfos: { culture: string | null; url: string | null }[] };
      const toInfo = ({ culture, url }: Answer['urlInfos'][number]): UrlInfo[] =>
        url && /^(\/|https?:)/.test(url) ? [{ culture, url: tidy(url) }] : [];
      const answers = await getByKeys<Answer>(this.#http, MANAGEMENT_API + route, keys);
      return new Map(answers.map(({ id, urlInfos }) => [id, urlInfos.flatMap(toInfo)]));
    };
    const direct = read(`${this.kind}/urls`, withoutOwnHost);
    if (this.kind === 'document') return direct;
    // Thumbnails need no Media section, and without its query the address of one is that of the image.
    return (
      (await ifAllowed(direct)) ??
      read('imaging/resize/urls', (url) => withoutOwnHost(url).replace(/\?.*/, ''))
    );
  }

  async #trailOf(item: ApiItem): Promise<ApiItem[] | undefined> {
    if (item.parent === undefined) {
      const query = { descendantId: item.id };
      const trail = await ifAllowed(
        this.#http.get<ApiItem[]>(`${MANAGEMENT_API}tree/${this.kind}/ancestors`, { query }),
      );
      return trail?.at(-1)?.id === item.id ? trail : undefined;
    }
    if (!item.parent) return [item];
    const parent = this.#items.get(item.parent.id);
    const above = parent && (await this.#trailOf(parent));
    return above && [...above, item];
  }
}
